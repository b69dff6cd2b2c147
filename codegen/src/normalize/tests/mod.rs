mod structure;
mod swagger;
