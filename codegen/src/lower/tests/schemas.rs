use super::lower;
use crate::ir::{Reading, Type};

#[test]
fn all_of_joins_properties_and_narrows_those_declared_twice() {
    let api = lower(
        "",
        "Base: {required: [id], properties: {id: {type: number}, size: {enum: [s, m, l]}}},
         Pet: {allOf: [@Base, {required: [size], properties: {id: {type: integer}, size: {enum: [m, l, xl]}}}]}",
    );
    assert_eq!(api.show("Pet"), "id: i64, size: PetSize");
    assert_eq!(api.show("PetSize"), "M, L");
}

#[test]
fn a_wrapper_that_adds_only_words_or_null_makes_no_type() {
    let api = lower(
        "",
        "Tag: {properties: {name: {type: string}}},
         Pet: {required: [b, c], properties: {
           a: {allOf: [@Tag, {description: Its tag}]},
           b: {anyOf: [@Tag, {type: 'null'}]},
           c: {type: string, default: null}}}",
    );
    assert_eq!(
        api.show("Pet"),
        "a?: Tag, b: Tag or null, c: String or null"
    );
    assert_eq!((api.api.types.emitted().count(), api.codes()), (2, vec![]));
}

#[test]
fn a_choice_that_says_nothing_about_types_is_no_union() {
    let api = lower(
        "",
        "Model: {anyOf: [{type: string}, {enum: [small]}, {const: large}]},
         Contact: {properties: {mail: {type: string}, phone: {type: string}},
                   oneOf: [{required: [mail]}, {required: [phone]}]}",
    );
    assert_eq!(api.show("Model"), "Small, Large");
    assert_eq!(api.show("Contact"), "mail?: String, phone?: String");
}

#[test]
fn properties_beside_a_choice_belong_to_every_branch() {
    let api = lower(
        "",
        "Payment: {properties: {cents: {type: integer}}, oneOf: [
           {title: card, properties: {last4: {type: string}}}, {properties: {iban: {type: string}}}]}",
    );
    assert_eq!(
        api.show("Payment"),
        "Card(PaymentCard), WithIban(PaymentWithIban)"
    );
    assert_eq!(api.show("PaymentCard"), "cents?: i64, last4?: String");
}

#[test]
fn a_parent_with_a_discriminator_stands_for_its_heirs() {
    let api = lower(
        "",
        "Pet: {properties: {kind: {type: string}}, discriminator: {propertyName: kind, mapping: {hound: Dog}}},
         Cat: {allOf: [@Pet]},
         Dog: {allOf: [@Pet, {properties: {bark: {type: boolean}}}]}",
    );
    assert_eq!(api.show("Pet"), "Cat(Cat), Dog(Dog), Base(PetBase)");
    let tags = api.union("Pet").branches.iter().map(|it| it.tags.join(" "));
    assert_eq!(tags.collect::<Vec<_>>(), ["Cat", "hound", "Pet"]);
}

#[test]
fn a_pinned_branch_takes_no_name_from_another() {
    let api = lower(
        "",
        "Id: {oneOf: [{type: string}, {type: string, format: date, x-clientsmith-name: Day}]}",
    );
    assert_eq!(api.show("Id"), "Day(Date), String(String)");
}

#[test]
fn bounds_widen_an_integer() {
    let api = lower(
        "",
        "N: {properties: {
           a: {type: integer, format: int32},
           b: {type: integer, format: int32, maximum: 4294967295},
           c: {type: integer, minimum: 0, maximum: 18446744073709551615},
           d: {type: integer, minimum: -1, maximum: 18446744073709551615},
           e: {type: number, format: int64}}}",
    );
    assert_eq!(
        api.show("N"),
        "a?: i32, b?: i64, c?: u64, d?: i128, e?: i64"
    );
}

#[test]
fn what_has_no_rust_type_is_counted_and_what_is_free_is_not() {
    let api = lower(
        "",
        "Odd: {properties: {a: {not: {type: string}}, b: {type: colour}, c: {enum: [1, [2]]},
           d: {}, e: {type: object}}}",
    );
    assert_eq!((api.api.untyped, api.codes()), (3, vec!["untyped"; 3]));
}

#[test]
fn a_media_type_with_a_schema_goes_before_one_with_only_examples() {
    let api = lower(
        "/pet: {get: {operationId: getPet, responses: {200: {description: '', content: {
           '*/*': {schema: {properties: {name: {type: string}}}}, application/json: {example: {}}}}}}}",
        "",
    );
    let operation = api.api.operations().next().unwrap();
    assert!(matches!(
        operation.output.reading,
        Reading::Json(Type::Named(_), _)
    ));
    assert_eq!(api.show("GetPetResponse"), "name?: String");
    assert!(operation.formats.is_empty());
}

#[test]
fn a_method_does_not_repeat_its_resource() {
    let api = lower(
        "/pets: {post: {tags: [pets], operationId: pets/create, requestBody: {content: {
           application/json: {schema: {properties: {name: {type: string}}}}}}}}",
        "",
    );
    assert_eq!(api.api.operations().next().unwrap().name.as_str(), "create");
    assert_eq!(api.show("PetsCreateRequest"), "name?: String");
}
