//! The server streams unless the body says otherwise, whatever `Accept` says.

use ollama::Result;
use ollama::types::{ChatMessage, ChatMessageRole, ChatRequest};

use crate::support::{client, go};

fn hello() -> ChatRequest {
    ChatRequest::new([ChatMessage::new("Hello", ChatMessageRole::User)], "small")
}

#[tokio::test]
async fn a_chat_streams_word_by_word() -> Result<()> {
    let client = client()?;
    let mut lines = client.chat(hello()).lines().await?;
    let first = lines.try_next().await?;
    go(&client).await?;
    let all = first.into_iter().chain(lines.all().await?);
    let words = Vec::from_iter(all.filter_map(|line| line.message?.content));
    assert_eq!(words, ["Grüß ", "dich", "!", ""]);
    Ok(())
}

#[tokio::test]
async fn the_plain_call_gets_the_whole_answer() -> Result<()> {
    let answer = client()?.chat(hello()).await?.message.unwrap();
    assert_eq!(answer.content.as_deref(), Some("Grüß dich!"));
    Ok(())
}
