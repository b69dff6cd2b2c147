//! The fixtures of edition 2, and those of AutoRest's extensions.

use crate::case::Case;

calls! { |client, case|
    shared_types => {
        "sendParcel" => {
            let place = types::ParcelFrom::new("A", "1");
            let parcel = types::Parcel::new(place.clone(), place)
                .depot(types::ParcelDepot::new("2", "B"))
                .hub(types::ParcelHub::new("3"));
            client.send_parcel(parcel).await?
        },
    }
    authorization_parameter => {
        "listTools" => client.list_tools(case.text("Authorization")).await?,
    }
    autorest with |builder| builder.server_variable("address", case.url().replace("http://", "")) => {
        "setTier" => client.set_tier(case.text("name"), types::AccessTier::P4).await?,
    }
    azure_paths => {
        "sealCrate" => client.seal_crate(case.text("id")).await?,
    }
    bytes_reply_as_format_byte => {
        "getBadge" => client.get_badge().await?.bytes().await?.to_vec(),
        "getSheet" => client.get_sheet().await?.bytes().await?.to_vec(),
    }
    client_parameters with |builder| {
        let mut builder = builder.base_url(case.url());
        if let Some(tenant) = case.optional::<String>("client-tenant") {
            builder = builder.tenant_id(tenant);
        }
        if let Some(version) = case.optional::<String>("client-version") {
            builder = builder.api_version(version);
        }
        builder
    } => {
        "listBills" => client.list_bills().await?,
        "addBill" => client.add_bill().tenant_id(case.text("tenant")).await?,
        "getBill" => {
            let id: Uuid = case.arg("id");
            client.get_bill(id).await?.id == Some(id)
        },
    }
    edition_two => {
        "copy_create" => {
            let copy = types::CopyRequest::new(case.text("source"), case.text("destination"));
            client.copies().create(copy).await?.id
        },
        "getEvents" => {
            let call = client.events().list(case.text("start"), case.text("end"));
            match case.optional("limit") {
                Some(limit) => call.limit(limit).await?,
                None => call.await?,
            }
        },
        "getPage" => client.pages().get(case.text("name"), case.arg("page")).await?,
        "createCover" => {
            let cover = types::Cover::new().title(case.text("title"));
            match case.optional::<String>("image") {
                Some(image) => client.covers().create_with_multipart(cover.image(image.into_bytes())).await?,
                None => client.covers().create(cover).await?,
            }
        },
    }
    event_wrapper_with_only_data => {
        "watchRain" => {
            let events = client.watch_rain().await?.all().await?;
            events.into_iter().map(|event| event.data).collect::<Vec<types::Reading>>()
        },
    }
    redirect_is_the_result => {
        "getPass" => client.get_pass().await?,
        "orderPass" => client.order_pass().await?,
    }
    string_reply_in_three_media_types => {
        "getMotto" => client.get_motto().await?,
    }
    schemaless_part_is_a_file => {
        "addTake" => {
            let take: serde_json::Value = case.body();
            let file = |key: &str| Upload::from(take[key].as_str().unwrap().as_bytes().to_vec());
            client.add_take(types::AddTakeRequest::new(file("cover"), file("sound"))).await?
        },
    }
    streamed_json_values => {
        "watchHums" => client.watch_hums().await?.all().await?,
    }
}
