//! The document declares neither the event stream nor a security scheme.

use anthropic::Result;
use anthropic::types::{CreateMessageParams, InputMessage, InputMessageContent, InputMessageRole};
use serde_json::{Value, json};

use crate::support::{client, go};

fn hello() -> CreateMessageParams {
    let message = InputMessage::new(
        InputMessageContent::String("Hello".into()),
        InputMessageRole::User,
    );
    CreateMessageParams::new(
        16,
        [message],
        serde_json::from_value(json!("small")).unwrap(),
    )
}

#[tokio::test]
async fn a_chat_streams_through_raw() -> Result<()> {
    let client = client()?;
    let reply = client.messages_post(hello().stream(true)).raw().await?;
    let (mut events, mut seen) = (reply.json_events::<Value>(), Vec::new());
    while let Some(event) = events.try_next().await? {
        let text = event.data["delta"]["text"].as_str().map(str::to_owned);
        seen.extend(text.or(event.event));
        if seen.len() == 3 {
            go(&client).await?;
        }
    }
    assert_eq!(
        seen,
        [
            "message_start",
            "ping",
            "Grüß ",
            "dich",
            "!",
            "message_stop"
        ]
    );
    Ok(())
}

#[tokio::test]
async fn events_from_a_call_that_did_not_ask_for_them_are_an_error() -> Result<()> {
    let reply = client()?.messages_post(hello()).raw().await?;
    let error = reply.json_events::<Value>().all().await.unwrap_err();
    assert!(error.to_string().contains("an event stream"), "{error}");
    Ok(())
}
