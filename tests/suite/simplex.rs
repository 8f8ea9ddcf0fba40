//! The simplex that picks the facts that matter.

use vcgen::prover::support;

#[test]
fn finds_the_columns_that_cancel() {
    let columns = [vec![(0, 1.0), (1, 1.0)], vec![(0, 3.0), (1, -1.0)], vec![(0, -2.0)]];
    let mut found = support(2, &columns).unwrap();
    found.sort();
    assert_eq!(found, [0, 2]);
    assert_eq!(support(2, &columns[..2]), None);
}
