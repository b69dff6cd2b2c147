//! URLs as documentation writes them.

/// The path of the URL at the start of `text`, which may begin with an origin or a variable.
pub(super) fn path_of(text: &str) -> Option<&str> {
    let text = text
        .strip_prefix('<')
        .filter(|it| it.starts_with("http"))
        .unwrap_or(text);
    let word = text.split(char::is_whitespace).next()?;
    let (has_scheme, rest) = match word.split_once("://") {
        Some((scheme, rest)) if scheme.starts_with("http") => (true, rest),
        _ => (false, word),
    };
    let (origin, path) = rest.split_at(rest.find('/')?);
    let is_host = origin
        .split_once('.')
        .is_some_and(|(name, domain)| !name.is_empty() && domain.len() > 1)
        && origin
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || ".-:".contains(c));
    let is_variable =
        origin.starts_with(['{', '$']) || origin.starts_with('<') && origin.ends_with('>');
    if !(has_scheme
        || origin.is_empty()
        || is_host
        || is_variable
        || origin.starts_with("localhost"))
    {
        return None;
    }

    let (path, after) = path.split_at(end_of_path(path));
    let elided = path.contains("/...")
        || path.ends_with('/')
            && (after.starts_with('…') || after.starts_with('*') && !after.starts_with("**"));
    // A slash on its own is as likely to mean "or".
    let bare_slash =
        word == "/" && !matches!(text[1..].trim_start().get(..5), None | Some("HTTP/"));
    (!elided && !bare_slash && !path.starts_with("//")).then(|| path.trim_end_matches(['.', ':']))
}

fn end_of_path(path: &str) -> usize {
    let mut open = Vec::new();
    for (at, c) in path.char_indices() {
        match c {
            '{' => open.push('}'),
            '<' if path[..at].ends_with(['/', '-', '_']) && !path[at..].starts_with("</") => {
                open.push('>')
            }
            '[' if path[..at].ends_with('/') => open.push(']'),
            _ if open.last() == Some(&c) => drop(open.pop()),
            _ if !open.is_empty() || c.is_alphanumeric() || "/-_.~:$@%+=".contains(c) => {}
            _ => return at,
        }
    }
    path.len()
}
