async fn call(client: path_template_encoding::Client) {
    let _ = client.get_sheet("Dales", 7).await;
}

fn main() {}
