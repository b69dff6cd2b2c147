//! Built and never run. It asks of a type in a large cycle all that makes the compiler walk the cycle.

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let url = std::env::args().nth(1).ok_or("give a base URL")?;
    let client = api::Client::builder().base_url(url).build()?;
    let call = tokio::spawn(async move { client.charges().get("id").await });
    let charge: api::types::Charge = call.await??;
    let json = api::serde_json::to_string(&charge)?;
    println!("{charge:?} {} {json}", charge.clone() == charge);
    Ok(())
}
