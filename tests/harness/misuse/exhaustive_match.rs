use discriminator_tag_is_field::types::Oven;
use integer_enum::types::LiftDoors;

fn open_enum(doors: LiftDoors) {
    match doors {
        LiftDoors::N1 | LiftDoors::N2 => {}
    }
}

// Naming the catch-all is not enough either, since the spec may gain a branch.
fn open_union(oven: Oven) {
    match oven {
        Oven::GasOven(_) | Oven::WoodOven(_) | Oven::Unrecognized(_) => {}
    }
}

fn main() {}
