//! One rate limit and one token for all the workers of an account, kept in Redis 5 or later.

mod limiter;
mod link;
mod store;

pub use self::limiter::RedisRateLimiter;
pub use self::store::RedisTokenStore;
