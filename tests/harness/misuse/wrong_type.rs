async fn call(client: date_and_byte_formats::Client) {
    let _ = client.get_reading("2031-04-05").await;
}

fn main() {}
