//! The fixtures about credentials.

use crate::case::{Case, Given as _};

type Pair = (String, String);

calls! { |client, case|
    credentials_without_schemes with |builder| builder
        .origin(case.url())
        .given::<String>(case, "bearer", ClientBuilder::bearer_token)
        .given(case, "basic", |builder, (user, password): Pair| builder.basic_auth(user, password))
        .given(case, "header", |builder, (name, key): Pair| builder.header_key(name, key))
    => {
        "listPots" => client.list_pots().await?,
    }
    key_prefixes with |builder| builder
        .base_url(case.url())
        .given::<String>(case, "told", ClientBuilder::told)
        .given::<String>(case, "declared", ClientBuilder::declared)
        .given::<String>(case, "overruled", ClientBuilder::overruled)
        .given::<String>(case, "headerKey", ClientBuilder::header_key)
        .given(case, "header", |builder, (name, key): Pair| builder.header_key_(name, key))
    => {
        "told" => client.told().await?,
        "declared" => client.declared().await?,
        "overruled" => client.overruled().await?,
        "silent" => client.silent().await?,
        "public" => client.public().await?,
    }
    oauth_sign_in with |builder| builder
        .origin(case.url())
        .given(case, "password", |builder, (user, password): Pair| builder.password(user, password))
        .given::<String>(case, "refresh", ClientBuilder::refresh_token)
    => {
        "listLoans" => client.list_loans().await?,
        "oauthSession" => client.oauth_session().await?,
    }
    scheme_without_requirement with |builder| builder
        .base_url(case.url())
        .given::<String>(case, "member", ClientBuilder::bearer_token)
    => {
        "listBoats" => client.list_boats().await?,
    }
}
