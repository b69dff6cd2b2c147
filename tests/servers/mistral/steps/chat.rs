//! The document gives each event as `{data: …}`, and the server sends what is inside.

use mistral::Result;
use mistral::types::{ChatCompletionRequest, UserMessage, UserMessageContent};
use serde_json::json;

use crate::support::{client, go};

fn hello() -> ChatCompletionRequest {
    let message = UserMessage::new(Some(UserMessageContent::String("Hello".into())));
    ChatCompletionRequest::new([message.into()], "small")
}

#[tokio::test]
async fn a_chat_streams_word_by_word() -> Result<()> {
    let client = client()?;
    let mut events = client.chat().completion(hello()).events().await?;
    let first = events.try_next().await?;
    go(&client).await?;
    let all = first.into_iter().chain(events.all().await?);
    let words = Vec::from_iter(all.map(|event| json!(event.data.data.choices[0].delta.content)));
    assert_eq!(words, ["Grüß ", "dich", "!"]);
    Ok(())
}

#[tokio::test]
async fn the_plain_call_gets_the_whole_answer() -> Result<()> {
    let answer = client()?.chat().completion(hello()).await?;
    assert_eq!(
        json!(answer)["choices"][0]["message"]["content"],
        "Grüß dich!"
    );
    Ok(())
}
