//! The fixtures that each cover a whole subject.

use serde_json::Value;

use crate::case::{Case, Given, json, utf8};

calls! { |client, case|
    auth_kinds with |builder| builder
        .base_url(case.url())
        .given(case, "member", |it, [user, password]: [String; 2]| it.basic_auth(user, password))
        .given(case, "machine", |it, [id, secret]: [String; 2]| it.client_credentials(id, secret))
        .given::<String>(case, "pass", ClientBuilder::pass)
        .given::<String>(case, "custom", ClientBuilder::custom)
        .given::<String>(case, "locker", ClientBuilder::locker)
        .given::<String>(case, "ticket", ClientBuilder::ticket)
        .given::<String>(case, "person", ClientBuilder::person)
        .given::<String>(case, "federated", ClientBuilder::federated)
    => {
        "basic" => client.basic().await?,
        "certificate" => client.certificate().await?,
        "cookie" => client.cookie(case.text("oar")).await?,
        "custom" => client.custom().await?,
        "either" => client.either().await?,
        "federated" => client.federated().await?,
        "machine" => client.machine().await?,
        "optional" => client.optional().await?,
        "person" => client.person().await?,
        "query" => client.query().await?,
    }
    bodies_and_replies => {
        "sendForm" => client.send_form(case.body()).await?,
        "sendProof" => {
            let file = Upload::bytes(case.text("file")).file_name(case.text("name"));
            let proof = types::SendProofRequest::new(file)
                .sheets(case.arg::<Vec<types::Sheet>>("sheets"))
                .title(case.text("title"));
            client.send_proof(proof).await?
        },
        "streamPlate" => {
            let plate = Upload::reader(std::io::Cursor::new(case.body::<String>()));
            let mut download = client.stream_plate(plate).await?;
            let mut chunks = Vec::new();
            while let Some(chunk) = download.chunk().await? {
                chunks.push(utf8(chunk));
            }
            chunks
        },
        "sendCaption" => client.send_caption(case.body::<String>()).await?,
        "sendString" => client.send_string(case.body::<String>()).await?,
        "dropCaptions" => client.drop_captions(case.body::<Vec<i64>>()).await?,
        "addSheet" => client.add_sheet(case.body()).await?,
        "addSheet as CSV" => client.add_sheet_with_csv(case.body::<String>()).await?,
        "getSheet with headers" => {
            let reply = client.get_sheet().response().await?;
            (
                reply.body().clone(),
                reply.header(GetSheetCall::X_LEFT)?,
                reply.header(GetSheetCall::X_TRAYS)?,
                reply.header(GetSheetCall::X_DUE)?,
                reply.header(GetSheetCall::X_CODE)?,
            )
        },
        "getSheet" => match client.get_sheet().await {
            Err(Error::Api(error)) => {
                let (kind, detail) = match error.body() {
                    Some(ErrorBody::Missing(body)) => ("missing", json(&body.detail)),
                    Some(ErrorBody::Refusal(body)) => ("refusal", json(body.rule)),
                    Some(ErrorBody::Jam(body)) => ("jam", json(body.tray)),
                    Some(other) => panic!("{other:?}"),
                    None => ("raw", utf8(error.raw_body())),
                };
                json((error.status().as_u16(), kind, detail))
            }
            other => json(other?),
        },
        "probeSheet" => client.probe_sheet().await?,
        "onlyDefault" => client.only_default().await?,
        "maybeSheet" => client.maybe_sheet().await?,
        "addJob" => client.add_job(case.body()).await?,
        "watchProgress" => {
            let events: Vec<Event<types::Sheet>> = client.watch_progress().await?.all().await?;
            Vec::from_iter(events.into_iter().map(|it| (it.event, it.id, it.data)))
        },
        "readLog" => client.read_log().await?.all().await?,
    }
    extensions => {
        "hireBike" => {
            let rider = types::Rider::new(case.text("name"), case.text("card"));
            let hire = client.bikes().hire(case.arg("to"), case.arg("from"), rider);
            let reply = hire.order(types::Order::Oldest).response().await?;
            json((reply.body(), reply.envelope()?.status, reply.request_id()))
        },
        "getReport" => client.get_report().await?,
        "getReport as CSV" => client.get_report().csv().await?,
        "searchReports" => client.search_reports().with(CallOptions::new().retry(RetryPolicy::new())).await?,
        "fileReport" => client.file_report().with(CallOptions::new().retry(RetryPolicy::new())).await?,
        "returned" => match webhooks::parse(case.body::<Value>().to_string().as_bytes())? {
            webhooks::Event::Returned(event) => event.dock,
            other => panic!("{other:?}"),
        },
    }
    paging => {
        "byOffset" => client.by_offset()
            .given(case, "skip", ByOffsetCall::skip)
            .given(case, "take", ByOffsetCall::take)
            .items().all().await?,
        "byPage" => client.by_page().items().all().await?,
        "byCursorInBody" => client.by_cursor_in_body(case.body()).items().all().await?,
        "byNextLink" => client.by_next_link().items().all().await?,
        "byInferredToken" => client.by_inferred_token().given(case, "year", ByInferredTokenCall::year).items().all().await?,
        "byInferredItem" => client.by_inferred_item().items().all().await?,
        "byInferredHeader" => client.by_inferred_header().items().all().await?,
    }
    parameter_styles => {
        "simple" => client.simple(case.text("one"), case.texts("list"), case.arg("flat"), case.arg("wide")).await?,
        "label" => client.label(case.text("one"), case.texts("list"), case.texts("each"), case.arg("flat"), case.arg("wide")).await?,
        "matrix" => client.matrix(case.text("one"), case.texts("list"), case.texts("each"), case.arg("flat"), case.arg("wide")).await?,
        "search" => client.search()
            .given::<String>(case, "text", SearchCall::text)
            .given::<String>(case, "raw", SearchCall::raw)
            .given(case, "pipes", SearchCall::pipes)
            .given(case, "spaces", SearchCall::spaces)
            .given::<Vec<String>>(case, "each", SearchCall::each)
            .given(case, "deep", SearchCall::deep)
            .given::<std::collections::BTreeMap<String, i64>>(case, "free", SearchCall::free)
            .given(case, "json", SearchCall::json)
            .given::<String>(case, "quoted", SearchCall::quoted)
            .given(case, "size", SearchCall::size)
            .given::<types::Either>(case, "either", SearchCall::either)
            .given::<Vec<String>>(case, "ids", SearchCall::ids)
            .given::<Vec<String>>(case, "tags", SearchCall::tags)
            .given(case, "done", SearchCall::done)
            .given(case, "X-Flat", SearchCall::x_flat)
            .given(case, "X-Wide", SearchCall::x_wide)
            .given(case, "X-Json", SearchCall::x_json)
            .given::<String>(case, "X-Text", SearchCall::x_text)
            .given::<Vec<String>>(case, "bag", SearchCall::bag)
            .given::<String>(case, "note", SearchCall::note)
            .await?,
        "undeclared" => client.undeclared(case.text("name")).await?,
        "repeated" => client.repeated(case.text("name"), types::RepeatedEdition::Second).await?,
        "queryInPath" => client.query_in_path().size(case.arg("size")).await?,
    }
    selection => {
        "getFish" => client.fish().get_fish().await?,
        "getHours" => client.get_hours().await?,
    }
    swagger_two with |builder| builder
        .base_url(case.url())
        .given(case, "keeper", |it, [user, password]: [String; 2]| it.basic_auth(user, password))
    => {
        "putWheel" => client.put_wheel(case.arg("id"), case.body())
            .csv(case.texts("csv"))
            .multi(case.texts("multi"))
            .pipes(case.texts("pipes"))
            .tsv(case.texts("tsv"))
            .await?,
        "labelWheel" => client.label_wheel(case.arg("id"), case.body()).await?,
        "swapPhoto" => {
            let photo = types::SwapPhotoRequest::new(Upload::bytes(case.body::<String>()));
            utf8(client.swap_photo(photo).await?.bytes().await?)
        },
    }
    taken_names => {
        "new" => client.new(case.text("path.body"), case.text("request"), case.body())
            .new(case.arg("new"))
            .extra(case.arg("extra"))
            .items_(case.arg("items"))
            .with_(case.arg("with"))
            .response_(case.arg("response"))
            .blocking_(case.arg("blocking"))
            .await?,
    }
    three_two => {
        "queryTides" => client.query_tides(case.body()).await?.all().await?,
        "findTides" => client.find_tides(case.arg("filter")).ports(case.texts("ports")).await?.all().await?,
        "addTides" => client.add_tides(case.body::<Vec<types::Tide>>()).await?,
        "purgeTides" => client.purge_tides().await?,
        "watchTides" => Vec::from_iter(client.watch_tides().await?.all().await?.into_iter().map(|it| it.data.metres)),
        "watchNotices" => Vec::from_iter(client.watch_notices().await?.all().await?.into_iter().map(|it| it.data)),
    }
}
