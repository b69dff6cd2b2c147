//! The part of the shop that its document describes correctly.

use fastapi::jiff::civil::date;
use fastapi::types::*;
use fastapi::{Error, ErrorBody, Nullable, Result, StatusCode, Upload};

use crate::common::AWKWARD_BYTES;
use crate::support::{builder, signed_in};

#[test]
fn an_item_is_created_read_listed_updated_and_deleted() -> Result<()> {
    let items = signed_in()?.build()?.items();
    let create = |name: &str| {
        let item = ItemIn::new(name, "19.90".to_owned())
            .note("new")
            .tags(["a & b".to_owned(), name.to_owned()]);
        items.create_item(item).blocking()
    };
    let lamp = create("lamp")?;
    create("desk")?;
    create("sofa")?;
    assert_eq!((&*lamp.price, &lamp.colour), ("19.90", &Some(Colour::Red)));
    assert_eq!(items.read_item(lamp.id).blocking()?, lamp);

    let tagged = items
        .list_items()
        .tag(["a & b".to_owned(), "lamp".to_owned()]);
    assert_eq!(tagged.since(lamp.updated_at).blocking()?, [lamp.clone()]);
    let names = items
        .feed_items()
        .items()
        .blocking()
        .map(|item| Ok(item?.name));
    assert_eq!(names.collect::<Result<Vec<_>>>()?, ["lamp", "desk", "sofa"]);

    let cleared = items
        .update_item(lamp.id, ItemPatch::new().note(Nullable::Null))
        .blocking()?;
    assert_eq!((&*cleared.name, cleared.note), ("lamp", Nullable::Null));

    items.delete_item(lamp.id).blocking()?;
    let gone = items.read_item(lamp.id).blocking().unwrap_err();
    assert_eq!(gone.status(), Some(StatusCode::NOT_FOUND));
    assert!(gone.to_string().contains("Item not found"), "{gone}");
    Ok(())
}

#[test]
fn files_are_uploaded() -> Result<()> {
    let files = builder().build()?.files();
    let file = |name| Upload::bytes(AWKWARD_BYTES).file_name(name);
    let size = AWKWARD_BYTES.len() as i64;

    let form = BodyUploadFileFilesPost::new(file("zoë.bin")).caption("Café");
    let stored = files.upload_file(form).blocking()?;
    assert_eq!(
        (
            stored.filename.as_deref(),
            stored.caption.as_deref(),
            stored.size
        ),
        (Some("zoë.bin"), Some("Café"), size)
    );

    let form = BodyUploadManyFilesManyPost::new([file("a"), Upload::bytes("xy")]);
    assert_eq!(files.upload_many(form).blocking()?, [size, 2]);
    let form = BodyUploadOptionalFilesOptionalPost::new().file(file("b"));
    assert_eq!(files.upload_optional().body(form).blocking()?, size);
    assert_eq!(files.upload_optional().blocking()?, -1);
    assert_eq!(files.read_path("a/b c.txt").blocking()?, "a/b c.txt");
    Ok(())
}

#[test]
fn a_refusal_has_its_typed_body() -> Result<()> {
    let refused = signed_in()?
        .build()?
        .items()
        .create_item(ItemIn::new("x", 1.0))
        .blocking();
    let Err(Error::Api(error)) = refused else {
        panic!("{refused:?}")
    };
    let Some(ErrorBody::HTTPValidationError(body)) = error.body() else {
        panic!("{error}")
    };
    assert_eq!(body.detail.as_ref().unwrap()[0].type_, "string_too_short");
    Ok(())
}

#[test]
fn values_come_back_as_they_were_sent() -> Result<()> {
    let misc = builder().build()?.misc();
    let slot = Slot::new(
        date(2027, 2, 28),
        "PT1H30M",
        SlotPoint::new(0.1, -8.5),
        "09:30:00",
        [("a".to_owned(), 2)],
    );
    assert_eq!(misc.echo_slot(slot.clone()).blocking()?, slot);
    let payment = Payment::new(Bank::new("PT50"));
    assert_eq!(misc.pay(payment.clone()).blocking()?, payment);

    let who = misc.whoami().x_trace("t-1").session("s-1").blocking()?;
    assert_eq!(who, [Some("t-1".to_owned()), Some("s-1".to_owned())]);
    assert_eq!(misc.search().limit(3).blocking()?.limit, Some(3));
    assert_eq!(misc.maybe().blocking()?, None);
    assert_eq!(misc.text().blocking()?, "hello");
    assert!(misc.old().blocking()?.is_null());
    Ok(())
}

#[test]
fn events_and_lines_are_streamed() -> Result<()> {
    let streams = builder().build()?.streams();
    let events = streams
        .events()
        .blocking()?
        .blocking()
        .map(|event| Ok(event?.data.n));
    assert_eq!(events.collect::<Result<Vec<_>>>()?, [0, 1, 2]);
    let lines = streams
        .lines()
        .blocking()?
        .blocking()
        .map(|tick| Ok(tick?.n));
    assert_eq!(lines.collect::<Result<Vec<_>>>()?, [0, 1, 2]);
    Ok(())
}
