use several_media_types::types::Word;

fn main() {
    let _ = Word {
        text: String::new(),
        extra: Default::default(),
    };
}
