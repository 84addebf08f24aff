// RUN: run
// VERDICT: safe
// RUN: run -O2
// VERDICT: safe

use std::collections::BTreeMap;

trait Shape {
    fn corners(&self) -> usize;
}

impl Shape for bool {
    fn corners(&self) -> usize {
        if *self { 3 } else { 4 }
    }
}

fn main() {
    let mut items = symjit::any!("items");
    let original: [u16; 3] = items;
    items.sort();
    let mut sorted = Vec::from(items);
    sorted.push(u16::MAX);
    assert!(sorted.windows(2).all(|pair| pair[0] <= pair[1]));
    println!("the least is {}", sorted[0]);

    let places: BTreeMap<_, _> = original.iter().zip(0..).collect();
    assert_eq!(places.keys().next(), Some(&&sorted[0]));

    let is_triangle: bool = symjit::any!("is_triangle");
    let shape: Box<dyn Shape> = Box::new(is_triangle);
    assert_eq!(format!("{} corners", shape.corners()).starts_with('3'), is_triangle);
}
