//! Built and never run. The benchmark puts a call in place of the capitals.

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let url = std::env::args().nth(1).ok_or("give a base URL")?;
    let client = api::Client::builder().base_url(url).build()?;
    println!("{:?}", client.CALL.await?);
    Ok(())
}
