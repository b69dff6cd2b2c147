fn main() {
    let _ = several_media_types::types::Word::new();
}
