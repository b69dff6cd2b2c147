//! Takes a partner's customer from nothing to listings that Beyond prices, in seven steps.
//!
//! ```sh
//! export BEYOND_PRICING_BASE_URL=… BEYOND_PRICING_CLIENT_ID=… BEYOND_PRICING_CLIENT_SECRET=…
//! export PMS_CLIENT_ID=… PMS_CLIENT_SECRET=…
//! cargo run --example beyond_onboarding -- Ines Halvorsen ines@host.example
//! ```

use std::collections::BTreeMap;
use std::env;
use std::time::Duration;

use beyond_pricing::types::{
    Channel, HostawayCredentials, ListingActivationUpdate, NewAccount, NewUser, SyncState,
};
use beyond_pricing::{BoxError, Client};
use tokio::time::{sleep, timeout};

const POLL_INTERVAL: Duration = Duration::from_secs(5);

/// Returns Beyond's id of each enabled listing, by the id that the channel gives it.
pub async fn onboard(
    application: &Client,
    user: NewUser,
    account: NewAccount,
    patience: Duration,
) -> Result<BTreeMap<String, String>, BoxError> {
    // 1 to 3. The client fetches the application's token, then adds the user and the account.
    let channel = account.channel.clone();
    let user = application.users().create(user).await?;
    let account = application.accounts().create(&user.id, account).await?;

    // 4. This client has tokens that reach only that user.
    let client = application.for_user(&user.id);

    // 5. Listings may be missing until the import has ended.
    timeout(patience, imported(&client, &user.id, &account.id))
        .await
        .map_err(|_| {
            format!(
                "account {} of user {} is still importing",
                account.id, user.id
            )
        })??;

    // 6 and 7. Match the listings with our own, and turn on their prices.
    let mut ids = BTreeMap::new();
    for listing in client.listings().list().items().all().await? {
        let mut on_channels = listing.channel_listings.into_iter().flatten();
        if let Some(ours) = on_channels.find(|one| one.channel == channel) {
            let enable = ListingActivationUpdate::new(true);
            client
                .listings()
                .update_activation(&listing.id, enable)
                .await?;
            ids.insert(ours.channel_id, listing.id);
        }
    }
    Ok(ids)
}

async fn imported(client: &Client, user_id: &str, account_id: &str) -> beyond_pricing::Result<()> {
    loop {
        let account = client.accounts().get(user_id, account_id).await?;
        if account.sync_status.and_then(|sync| sync.state) == Some(SyncState::Completed) {
            return Ok(());
        }
        sleep(POLL_INTERVAL).await;
    }
}

#[tokio::main]
async fn main() -> Result<(), BoxError> {
    let variable = |name| env::var(name).map_err(|_| format!("set {name}"));
    let base_url = variable("BEYOND_PRICING_BASE_URL")?;
    let client = Client::builder().env().base_url(base_url).build()?;
    let [_, first_name, last_name, email] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: FIRST_NAME LAST_NAME EMAIL".into());
    };

    let user = NewUser::new(first_name, last_name, email);
    let login =
        HostawayCredentials::new(variable("PMS_CLIENT_ID")?, variable("PMS_CLIENT_SECRET")?);
    let account = NewAccount::new(Channel::Hostaway, login);
    for (ours, theirs) in onboard(&client, user, account, Duration::from_secs(900)).await? {
        println!("listing {ours} is {theirs} at Beyond");
    }
    Ok(())
}
