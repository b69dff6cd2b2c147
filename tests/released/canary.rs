//! A library that is documented twice, without and with `--cfg later`, to show that the comparison
//! of public items finds each kind of break (`canary.txt` lists them) and objects to nothing else.

#[cfg(later)]
pub use after::*;
#[cfg(not(later))]
pub use before::*;

#[cfg(not(later))]
mod before {
    pub use std::time::Duration as Wait;

    pub const LIMIT: u32 = 1;
    pub type Id = i64;

    pub fn removed() {}
    pub fn retyped(_: &str, _: Option<u8>) {}
    pub fn bounded<T>(_: T) {}
    pub const fn constant() {}
    pub fn kept<'a>(_: impl Into<String>, _: &'a dyn Fn(u8) -> [u8; 2]) -> (Open, &'a [u8]) {
        unimplemented!()
    }

    #[derive(Clone, Debug)]
    #[non_exhaustive]
    pub struct Open {
        pub area: i64,
    }

    impl Open {
        pub fn borrowed(&self) {}
    }

    pub struct Literal {
        pub name: String,
    }

    pub struct Shared(());

    pub enum Matched {
        One(u8),
    }

    #[non_exhaustive]
    pub enum Growing {
        Kept { id: u8 },
        Removed,
    }

    pub trait Implemented {
        fn load(&self);
    }

    pub trait Extended {
        fn load(&self);
    }
}

#[cfg(later)]
mod after {
    pub use std::time::Instant as Wait;

    pub const LIMIT: u64 = 1;
    pub type Id = String;

    pub fn added() {}
    pub fn retyped(_: &str, _: Option<u16>) {}
    pub fn bounded<T: Clone>(_: T) {}
    pub fn constant() {}
    pub fn kept<'a>(_a: impl Into<String>, _b: &'a dyn Fn(u8) -> [u8; 2]) -> (Open, &'a [u8]) {
        unimplemented!()
    }

    #[derive(Debug, Default)]
    #[non_exhaustive]
    pub struct Open {
        pub area: f64,
        pub added: bool,
    }

    impl Open {
        pub fn borrowed(self) {}
    }

    pub struct Literal {
        pub name: String,
        pub added: bool,
    }

    pub struct Shared(std::marker::PhantomData<std::sync::MutexGuard<'static, ()>>);

    pub enum Matched {
        One(u8),
        Added,
    }

    #[non_exhaustive]
    pub enum Growing {
        Kept { id: u8 },
        Added,
    }

    pub trait Implemented {
        fn load(&self);
        fn required(&self);
    }

    pub trait Extended {
        fn load(&self);
        fn provided(&self) {}
    }
}
