//! Combines the reports of a search's shards into one.

use super::{FORMAT_VERSION, Reason, Report, Stats, Verdict};
use crate::Error;

impl Report {
    /// Reads what [`Report::to_json`] wrote.
    ///
    /// # Errors
    /// If the text is not such a report, or is in a later format.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        let not_ours = |error| Error::new(format!("this is not the JSON of `symjit run`: {error}"));
        let json: serde_json::Value = serde_json::from_str(text).map_err(not_ours)?;
        match json["version"].as_u64() {
            Some(version) if version > FORMAT_VERSION.into() => Err(Error::new(format!(
                "this report has format {version}, and this symjit reads up to {FORMAT_VERSION}"
            ))),
            _ => serde_json::from_value(json).map_err(not_ours),
        }
    }

    /// The report of a whole search, from those of its shards, each with a name for messages. It is safe only if
    /// every shard is there and is safe.
    pub(crate) fn merge(parts: Vec<(String, Self)>) -> Result<Self, Error> {
        let mut shards = Vec::new();
        for (name, part) in &parts {
            let shard =
                part.shard.as_ref().filter(|shard| (1..=shard.count).contains(&shard.index));
            let shard = shard.ok_or_else(|| {
                Error::new(format!("{name} is not the result of a run with `--shard`"))
            })?;
            if let Some((first, _)) =
                parts.iter().zip(&shards).find(|(_, (index, _))| *index == shard.index)
            {
                return Err(Error::new(format!(
                    "{} and {name} are both shard {}",
                    first.0, shard.index
                )));
            }
            shards.push((shard.index, shard.count));
        }
        let count = shards.first().ok_or_else(|| Error::new("there is nothing to merge"))?.1;
        if let Some(odd) = shards.iter().position(|shard| shard.1 != count) {
            return Err(Error::new(format!(
                "{} is one of {count} shards, but {} is one of {}",
                parts[0].0, parts[odd].0, shards[odd].1
            )));
        }
        // A shard that stopped early may not have got as far as dividing the search.
        let mut complete = parts
            .iter()
            .filter(|(_, part)| part.verdict == Verdict::Safe && part.domain == parts[0].1.domain);
        let search = |part: &Self| part.shard.as_ref().map(|shard| shard.search.clone());
        let all_safe = parts.iter().all(|(_, part)| part.verdict == Verdict::Safe);
        if let Some((first, reference)) = if all_safe { parts.first() } else { complete.next() }
            && let Some((odd, _)) = parts.iter().find(|(_, part)| {
                part.verdict == Verdict::Safe && search(part) != search(reference)
            })
        {
            return Err(Error::new(format!(
                "{first} and {odd} are not shards of one search: the program, the options or the solver differ"
            )));
        }

        let mut parts = parts.into_iter().map(|(_, part)| part);
        let mut whole = Self { shard: None, ..parts.next().expect("there is a first shard") };
        let mut is_safe = whole.verdict == Verdict::Safe;
        for part in parts {
            is_safe &= part.verdict == Verdict::Safe;
            whole.absorb(part);
        }
        let missing: Vec<_> = (1..=count)
            .filter(|index| shards.iter().all(|shard| shard.0 != *index))
            .take(20)
            .map(|index| index.to_string())
            .collect();
        if !missing.is_empty() {
            whole.reasons.push(Reason {
                kind: "missing-shard".into(),
                message: format!(
                    "{} of {count} shards are here, and these are not: {}",
                    shards.len(),
                    missing.join(", ")
                ),
                hint: "run them, and merge again".into(),
                ..Reason::default()
            });
        }
        whole.verdict = match (whole.errors.is_empty(), is_safe && whole.reasons.is_empty()) {
            (false, _) => Verdict::Unsafe,
            (true, true) => Verdict::Safe,
            (true, false) => Verdict::Unknown,
        };
        whole.qualify();
        Ok(whole)
    }

    pub(super) fn absorb(&mut self, part: Self) {
        self.absorb_goals(part.goals);
        for error in part.errors {
            if !self
                .errors
                .iter()
                .any(|old| (&old.kind, old.place()) == (&error.kind, error.place()))
            {
                self.errors.push(error);
            }
        }
        for reason in part.reasons {
            match self
                .reasons
                .iter_mut()
                .find(|old| (&old.message, &old.location) == (&reason.message, &reason.location))
            {
                Some(old) => old.paths = old.paths.saturating_add(reason.paths),
                None => self.reasons.push(reason),
            }
        }
        for assumption in part.assumptions {
            if !self.assumptions.contains(&assumption) {
                self.assumptions.push(assumption);
            }
        }
        self.stats.absorb(part.stats);
    }
}

impl Stats {
    /// Adds the work of a run that went on side by side with this one.
    fn absorb(&mut self, other: Self) {
        let add = |sum: &mut u64, part: u64| *sum = sum.saturating_add(part);
        self.seconds = self.seconds.max(other.seconds);
        self.compile_seconds += other.compile_seconds;
        add(&mut self.paths, other.paths);
        add(&mut self.paths_ruled_out, other.paths_ruled_out);
        add(&mut self.forks, other.forks);
        add(&mut self.states_stored, other.states_stored);
        add(&mut self.states_merged, other.states_merged);
        add(&mut self.functions_compiled, other.functions_compiled);
        add(&mut self.functions_optimised, other.functions_optimised);
        add(&mut self.queries, other.queries);
        other
            .states_matched
            .into_iter()
            .for_each(|(layer, count)| add(self.states_matched.entry(layer).or_default(), count));
        for (stage, seconds) in other.seconds_by_stage {
            *self.seconds_by_stage.entry(stage).or_default() += seconds;
        }
        for (layer, work) in other.query_layers {
            let sum = self.query_layers.entry(layer).or_default();
            add(&mut sum.answers, work.answers);
            sum.seconds += work.seconds;
        }
    }
}
