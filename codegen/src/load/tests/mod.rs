mod corpus;
mod references;
mod text;
