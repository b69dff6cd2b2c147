#![deny(unused_must_use)]

fn call(client: baseline::Client) {
    client.ping();
    client.ping().response();
}

fn main() {}
