//! The `leak` check: at the end of the program, every heap object must be reachable from a variable.

use rustc_hash::{FxHashMap, FxHashSet};
use symjit_domains::semantics::{BinaryOp, Bits, Comparison, Op};
use symjit_domains::{Reasoner, Value};
use symjit_ir::TypeId;
use symjit_ir::abi::Shape;
use symjit_ir::interface::Fault;

use crate::logs::Window;
use crate::memory::{Byte, Object};
use crate::stop::Step;
use crate::{Failure, Runtime, Stop};

impl<D: Reasoner> Runtime<'_, D> {
    /// Any aligned word that points into an object keeps it alive, whatever its type.
    pub(crate) fn check_leaks(&mut self) -> Step<()> {
        // A repeated call must find the same objects exposed, so all that exposes one comes first.
        let irregular = |object: &&Object| object.has_log || object.abstract_size.is_some();
        let mut words = FxHashMap::default();
        for object in self.memory.objects().filter(irregular).copied().collect::<Vec<_>>() {
            words.insert(object.base, self.words_that_may_be_in(&object)?);
        }
        let (heap, mut pending): (Vec<Object>, _) =
            self.memory.objects().partition(|object| object.is_heap());
        let mut reached = FxHashSet::default();
        let mut abstract_words = Vec::new();
        let mut candidates = heap.iter();
        while reached.len() < heap.len() {
            if let Some(holder) = pending.pop() {
                let known = words.remove(&holder.base);
                for word in known
                    .unwrap_or_else(|| self.words_in(&holder).into_iter().map(|it| it.1).collect())
                {
                    match word {
                        Value::Abstract(_) => abstract_words.push(word),
                        Value::Concrete(bits) => {
                            let target = self.heap_object_at(bits.value());
                            pending.extend(target.filter(|target| reached.insert(target.base)));
                        }
                    }
                }
            } else if let Some(word) = abstract_words.pop() {
                if let Some(target) = self.heap_pointee(word, &heap, &reached)? {
                    reached.insert(target.base);
                    pending.push(target);
                }
            } else if let Some(lost) = candidates.find(|object| !reached.contains(&object.base)) {
                let detail = Some(format!(
                    "{} is never freed, and nothing points to it",
                    self.describe(lost)
                ));
                let failure =
                    Failure { allocated_at: lost.site, ..Failure::new(Fault::Leak, detail) };
                return Err(Stop::Failure(Box::new(failure)));
            }
        }
        Ok(())
    }

    /// The heap object that a word of memory points into.
    fn heap_object_at(&self, word: u64) -> Option<&Object> {
        self.memory.object(self.memory.stored_pointer(word)).filter(|target| target.is_heap())
    }

    /// The words of an object without a log that are wholly initialised, with their offsets.
    fn words_in(&mut self, object: &Object) -> Vec<(u64, Value)> {
        let word = self.memory.word();
        let (base, end) = (object.base, u64::from(object.size) & !(word - 1));
        let is_set = |offset: &u64| {
            (0..word).all(|byte| self.memory.byte(base + offset + byte) != Byte::Blank)
        };
        let written = self.memory.written(base, &(0..end)).into_iter();
        let offsets: Vec<_> =
            written.flat_map(|part| part.step_by(word as usize)).filter(is_set).collect();
        self.burnt += offsets.len() as u64;
        offsets.into_iter().map(|offset| (offset, self.read_unsimplified(base + offset))).collect()
    }

    /// The words that may be pointers in an object with a log or an abstract size. Where one lies outside the
    /// object, it is null. All are abstract, and as many in a repeated call.
    fn words_that_may_be_in(&mut self, object: &Object) -> Step<Vec<Value>> {
        let words = if object.has_log {
            self.logged_words(object)?
        } else {
            let words = self.words_in(object).into_iter();
            let may_point = |&(_, word): &(u64, Value)| match word {
                Value::Concrete(bits) => self.heap_object_at(bits.value()).is_some(),
                Value::Abstract(_) => true,
            };
            words.filter(may_point).map(|(offset, word)| (Value::word(offset), word)).collect()
        };
        let end = self.binary_with(BinaryOp::And, object.exact_size(), !(self.memory.word() - 1));
        let null = Value::Concrete(Bits::new(0, self.memory.word() as u8 * 8));
        let inside = |(offset, word)| {
            let is_inside = self.apply(Op::Compare(Comparison::Ult), &[offset, end]);
            match self.select(is_inside, word, null) {
                Value::Concrete(bits) => {
                    self.memory.expose(self.memory.stored_pointer(bits.value()));
                    Value::Abstract(self.domain.lift(bits))
                }
                word => word,
            }
        };
        Ok(words.into_iter().map(inside).collect())
    }

    /// A word that this leaves out is at worst a false leak, which no replay confirms.
    fn logged_words(&mut self, object: &Object) -> Step<Vec<(Value, Value)>> {
        let len = self.memory.word();
        let hull = 0..u64::from(object.size) & !(len - 1);
        if hull.is_empty() {
            return Ok(Vec::new());
        }
        let contents = self.contents(object.base, &hull)?;
        let offsets = self.written_offsets(&contents)?;
        let word_at = |offset| {
            let offset = self.binary_with(BinaryOp::And, offset, !(len - 1));
            let window = match offset {
                Value::Concrete(bits) if hull.contains(&bits.value()) => {
                    Window::at(bits.value(), len)
                }
                _ => Window { offset, len, hull: hull.clone() },
            };
            Ok((offset, self.resolve(&contents, &window)?))
        };
        offsets.into_iter().map(word_at).collect()
    }

    /// A word, which is abstract exactly if one of its bytes is frozen, so that a repeated call sees the same.
    fn read_unsimplified(&mut self, address: u64) -> Value {
        let frozen = (address..address + self.memory.word())
            .any(|byte| matches!(self.memory.byte(byte), Byte::Frozen { .. }));
        match self.read_settled(address, Shape::in_memory(self.module, TypeId::PTR)) {
            Value::Concrete(bits) if frozen => Value::Abstract(self.domain.lift(bits)),
            word => word,
        }
    }

    /// The heap object not reached so far that an abstract word points into. Only exposed ones can be.
    fn heap_pointee(
        &mut self,
        word: Value,
        heap: &[Object],
        reached: &FxHashSet<u64>,
    ) -> Step<Option<Object>> {
        for object in heap.iter().filter(|object| object.exposed && !reached.contains(&object.base))
        {
            let derived = if self.memory.is_narrow() {
                self.is_address_in(word, object.base)?
            } else {
                self.is_derived_from(word, object.base)
            };
            if self.decide(derived)? {
                return Ok(Some(*object));
            }
        }
        Ok(None)
    }
}
