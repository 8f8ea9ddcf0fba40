//! The least and the greatest error in each column of a picture. It takes the same room however many runs it sums up.

const MOST_COLUMNS: usize = 400;

pub struct Point {
    pub input: f64,
    pub error: f64,
    pub bound: f64,
}

#[derive(Clone, Copy)]
pub struct Column {
    pub least: f64,
    pub greatest: f64,
    /// The largest, where the bound depends on the inputs.
    pub bound: f64,
}

pub struct Envelope {
    pub from: f64,
    pub to: f64,
    columns: Vec<Column>,
}

impl Column {
    const EMPTY: Column = Column { least: f64::INFINITY, greatest: f64::NEG_INFINITY, bound: f64::NEG_INFINITY };

    #[inline]
    fn widen(&mut self, other: Column) {
        if other.least < self.least || other.greatest > self.greatest || other.bound > self.bound {
            *self = Column {
                least: self.least.min(other.least),
                greatest: self.greatest.max(other.greatest),
                bound: self.bound.max(other.bound),
            };
        }
    }
}

impl Envelope {
    /// For an input that takes `count` values between the two ends.
    pub fn new(from: f64, to: f64, count: usize) -> Envelope {
        Envelope { from, to, columns: vec![Column::EMPTY; count.clamp(1, MOST_COLUMNS)] }
    }

    pub fn around(points: Vec<Point>) -> Envelope {
        let mut inputs: Vec<f64> = points.iter().map(|point| point.input).filter(|input| input.is_finite()).collect();
        inputs.sort_by(f64::total_cmp);
        inputs.dedup();
        let [from, to] = [inputs.first(), inputs.last()].map(|end| end.copied().unwrap_or(0.0));
        let mut envelope = Envelope::new(from, to, inputs.len());
        envelope.extend(points);
        envelope
    }

    pub fn extend(&mut self, points: impl IntoIterator<Item = Point>) {
        // Halves, since the whole range of a double is too long for one.
        let (density, last) = (self.columns.len() as f64 / (self.to / 2.0 - self.from / 2.0), self.columns.len() - 1);
        for Point { input, error, bound } in points.into_iter().filter(|point| point.error.is_finite()) {
            let at = ((input / 2.0 - self.from / 2.0) * density) as u32;
            self.columns[last.min(at as usize)].widen(Column { least: error, greatest: error, bound });
        }
    }

    pub fn merge(&mut self, other: &Envelope) {
        self.columns.iter_mut().zip(&other.columns).for_each(|(own, other)| own.widen(*other));
    }

    pub fn width(&self) -> usize {
        self.columns.len()
    }

    /// The columns that some run fell in, by position.
    pub fn columns(&self) -> impl Iterator<Item = (usize, Column)> {
        self.columns.iter().copied().enumerate().filter(|(_, column)| column.least <= column.greatest)
    }
}
