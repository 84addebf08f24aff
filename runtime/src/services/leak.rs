//! The `leak` check: at the end of the program, every heap object must be reachable from a variable.

use rustc_hash::FxHashSet;
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::Shape;
use symjit_ir::interface::Fault;

use crate::memory::{Byte, Object};
use crate::stop::Step;
use crate::{Failure, Runtime, Stop};

impl<D: Reasoner> Runtime<'_, D> {
    /// Any aligned word that points into an object keeps it alive, whatever its type.
    pub(crate) fn check_leaks(&mut self) -> Step<()> {
        let (heap, mut pending): (Vec<Object>, _) =
            self.memory.objects().partition(|object| object.is_heap());
        let mut reached = FxHashSet::default();
        let mut abstract_words = Vec::new();
        let mut candidates = heap.iter();
        while reached.len() < heap.len() {
            if let Some(holder) = pending.pop() {
                for word in self.words_in(&holder) {
                    match word {
                        Value::Abstract(_) => abstract_words.push(word),
                        Value::Concrete(bits) => {
                            let target =
                                self.memory.object(bits.value()).filter(|target| target.is_heap());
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
                return Err(Stop::Failure(Box::new(Failure {
                    fault: Fault::Leak,
                    detail,
                    allocated_at: lost.site,
                    other_access: None,
                })));
            }
        }
        Ok(())
    }

    /// The words of an object that are wholly initialised.
    fn words_in(&mut self, object: &Object) -> Vec<Value> {
        let is_set = |address: &u64| {
            (*address..address + 8).all(|byte| self.memory.byte(byte) != Byte::Blank)
        };
        let end = object.base + u64::from(object.size);
        let addresses: Vec<_> = self
            .memory
            .words(object.base)
            .take_while(|word| word + 8 <= end)
            .filter(is_set)
            .collect();
        self.burnt += addresses.len() as u64;
        addresses.into_iter().map(|address| self.read_unsimplified(address)).collect()
    }

    /// A word, which is abstract exactly if one of its bytes is frozen, so that a repeated call sees the same.
    fn read_unsimplified(&mut self, address: u64) -> Value {
        let frozen = (address..address + 8)
            .any(|byte| matches!(self.memory.byte(byte), Byte::Frozen { .. }));
        match self.read(address, Shape::Pointer) {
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
            let derived = self.is_derived_from(word, object.base);
            if self.decide(derived)? {
                return Ok(Some(*object));
            }
        }
        Ok(None)
    }
}
