//! Draws a plot as SVG.

use super::Plot;
use super::envelope::Column;
use crate::base::source::printable;

const WIDTH: f64 = 800.0;
const HEIGHT: f64 = 420.0;
const LEFT: f64 = 88.0;
const RIGHT: f64 = WIDTH - 28.0;
const TOP: f64 = 72.0;
const BOTTOM: f64 = HEIGHT - 52.0;
const ERROR_COLOUR: &str = "#2b6cb0";
const BOUND_COLOUR: &str = "#c53030";
/// A bound more than this many times the error is named, but left off the scale.
const FARTHEST_BOUND: f64 = 25.0;

/// Maps values onto pixels.
struct Scale {
    values: (f64, f64),
    pixels: (f64, f64),
}

impl Scale {
    fn new(low: f64, high: f64, pixels: (f64, f64)) -> Scale {
        let room = if low < high { 0.0 } else { low.abs().max(1.0) / 2.0 };
        Scale { values: ((low - room).max(f64::MIN), (high + room).min(f64::MAX)), pixels }
    }

    fn at(&self, value: f64) -> f64 {
        let share = (value / 2.0 - self.values.0 / 2.0) / (self.values.1 / 2.0 - self.values.0 / 2.0);
        self.pixels.0 + share.clamp(0.0, 1.0) * (self.pixels.1 - self.pixels.0)
    }

    /// Round values, 1, 2 or 5 times a power of ten apart, with their labels.
    fn ticks(&self) -> Vec<(f64, String)> {
        let least_gap = self.values.1 / 9.0 - self.values.0 / 9.0;
        let decade = 10f64.powf(least_gap.log10().floor());
        let gap = [1.0, 2.0, 5.0]
            .map(|size| size * decade)
            .into_iter()
            .find(|gap| *gap >= least_gap)
            .unwrap_or(10.0 * decade);
        let values = (0..12).map(|count| ((self.values.0 / gap).ceil() + f64::from(count)) * gap);
        let digits = |value: f64| (value.abs().log10().floor() - gap.log10().floor() + 1.0).clamp(1.0, 15.0) as usize;
        values
            .filter(|value| *value <= self.values.1)
            .map(|value| (self.at(value), number(value, digits(value))))
            .collect()
    }
}

fn number(value: f64, digits: usize) -> String {
    let rounded: f64 = format!("{value:.*e}", digits - 1).parse().unwrap_or(value);
    let is_plain = rounded == 0.0 || (1e-4..1e7).contains(&rounded.abs());
    if is_plain { format!("{}", rounded + 0.0) } else { format!("{rounded:e}") }.replacen(
        '-',
        "−",
        usize::from(value < 0.0),
    )
}

/// Users' text as character data, cut to about so many characters.
fn escaped(text: &str, longest: usize) -> String {
    let ellipsis = if text.chars().count() > longest { "…" } else { "" };
    let short: String = printable(text).chars().take(longest).collect();
    quick_xml::escape::partial_escape(short).into_owned() + ellipsis
}

fn label(x: f64, y: f64, attributes: &str, content: &str) -> String {
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" {attributes}>{content}</text>\n")
}

impl Plot {
    /// `is_proved` says whether the bound may be called so.
    pub fn to_svg(&self, is_proved: bool) -> String {
        let step = self.step.as_ref().map_or(1.0, |step| step.0);
        let in_steps = |(at, Column { least, greatest, bound })| {
            (at, Column { least: least / step, greatest: greatest / step, bound: bound / step })
        };
        let columns: Vec<(usize, Column)> = self.envelope.columns().map(in_steps).collect();
        let extreme =
            |part: fn(&Column) -> f64| columns.iter().map(|(_, column)| part(column)).fold(f64::MIN, f64::max);
        let (mut low, mut high) = (-extreme(|column| -column.least), extreme(|column| column.greatest));
        let (tightest, loosest) = (-extreme(|column| -column.bound), extreme(|column| column.bound));
        let reach = low.abs().max(high.abs());
        let shows_bound = self.has_bound && (reach == 0.0 || loosest.abs() <= FARTHEST_BOUND * reach);
        if shows_bound {
            (low, high) = (low.min(if self.is_symmetric { -loosest } else { tightest }), high.max(loosest));
        }
        let margin = high / 16.0 - low / 16.0;
        let vertical = Scale::new(low - margin, high + margin, (BOTTOM, TOP));
        let horizontal = Scale::new(self.envelope.from, self.envelope.to, (LEFT, RIGHT));

        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{HEIGHT}\" viewBox=\"0 0 {WIDTH} {HEIGHT}\" \
             font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\" fill=\"#1a202c\">\n<title>{}</title>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n",
            escaped(&self.title, 200)
        );
        svg += &label(LEFT, 28.0, "font-size=\"15\" font-weight=\"bold\"", &escaped(&self.title, 76));
        svg += &self.axes(&horizontal, &vertical);
        svg += &self.band(&columns, &vertical);
        if shows_bound {
            let signs: &[f64] = if self.is_symmetric { &[1.0, -1.0] } else { &[1.0] };
            let lines =
                signs.iter().flat_map(|sign| self.outlines(&columns, |column| vertical.at(sign * column.bound)));
            let path: String = lines.map(|line| format!("M{}", line.join(" "))).collect();
            svg += &format!("<path class=\"bound\" d=\"{path}\" fill=\"none\" {}/>\n", bound_stroke());
        }
        let amount = |size: f64, digits| match number(size, digits) {
            size if self.step.is_none() => size,
            size => format!("{size} step{}", if size == "1" { "" } else { "s" }),
        };
        let mut legend = vec![(
            format!("<rect y=\"-9\" width=\"16\" height=\"10\" {}/>", band_paint()),
            format!("min to max of {}", self.coverage),
        )];
        if self.has_bound {
            let size = format!("{}{}", if tightest < loosest { "up to " } else { "" }, amount(loosest, 5));
            let standing = if is_proved { "proved" } else { "stated" };
            let text = format!("{standing} bound, {size}{}", if shows_bound { "" } else { " (off the scale)" });
            legend.push((format!("<path d=\"M0,-4h16\" {}/>", bound_stroke()), text));
        }
        if let Some((worst, at)) = self.worst {
            let (size, x) = (worst / step, horizontal.at(at));
            let nearest =
                columns.iter().min_by_key(|(at, _)| (self.edge(*at) + self.edge(at + 1) - 2.0 * x).abs() as u64);
            let is_below = nearest.is_some_and(|(_, column)| self.is_symmetric && -column.least > column.greatest);
            svg += &marker(x, vertical.at(if is_below { -size } else { size }));
            legend.push((marker(8.0, -4.0), format!("worst, {}", amount(size, 4))));
        }
        let mut x = LEFT;
        for (symbol, text) in legend {
            svg += &format!(
                "<g transform=\"translate({x:.0} 54)\">{symbol}{}</g>\n",
                label(22.0, 0.0, "", &text).trim_end()
            );
            x += 42.0 + 6.4 * text.chars().count() as f64;
        }
        svg + "</svg>\n"
    }

    fn axes(&self, horizontal: &Scale, vertical: &Scale) -> String {
        let (mut grid, mut labels) = (String::new(), String::new());
        for (x, text) in horizontal.ticks() {
            grid += &format!("M{x:.1},{TOP}V{BOTTOM}");
            labels += &label(x, BOTTOM + 18.0, "text-anchor=\"middle\"", &text);
        }
        for (y, text) in vertical.ticks() {
            grid += &format!("M{LEFT},{y:.1}H{RIGHT}");
            labels += &label(LEFT - 8.0, y + 4.0, "text-anchor=\"end\"", &text);
        }
        let unit =
            self.step.as_ref().map_or(String::new(), |(_, format)| format!(", in steps of {}", escaped(format, 12)));
        let upright = "text-anchor=\"middle\" font-size=\"13\" transform=\"rotate(-90)\"";
        labels += &label(-(TOP + BOTTOM) / 2.0, 20.0, upright, &(escaped(&self.quantity, 36) + &unit));
        labels += &label(
            (LEFT + RIGHT) / 2.0,
            HEIGHT - 12.0,
            "text-anchor=\"middle\" font-size=\"13\"",
            &escaped(&self.input, 80),
        );
        let frame = format!("M{LEFT},{TOP}H{RIGHT}V{BOTTOM}H{LEFT}Z");
        format!(
            "<path d=\"{grid}\" stroke=\"#e2e8f0\"/>\n<path d=\"{frame}\" fill=\"none\" stroke=\"#a0aec0\"/>\n{labels}"
        )
    }

    fn edge(&self, column: usize) -> f64 {
        LEFT + (RIGHT - LEFT) * column as f64 / self.envelope.width() as f64
    }

    /// The corners of a staircase over each unbroken run of columns.
    fn outlines(&self, columns: &[(usize, Column)], height: impl Fn(&Column) -> f64) -> Vec<Vec<String>> {
        let outline = |run: &[(usize, Column)]| {
            let treads = run.chunk_by(|a, b| (height(&a.1) * 10.0).round() == (height(&b.1) * 10.0).round());
            let corners = treads.flat_map(|tread| {
                [tread[0].0, tread[0].0 + tread.len()]
                    .map(|at| format!("{:.1},{:.1}", self.edge(at), height(&tread[0].1)))
            });
            corners.collect()
        };
        columns.chunk_by(|a, b| a.0 + 1 == b.0).map(outline).collect()
    }

    fn band(&self, columns: &[(usize, Column)], vertical: &Scale) -> String {
        let upper = self.outlines(columns, |column| vertical.at(column.greatest));
        let mut path = String::new();
        for (upper, mut lower) in upper.into_iter().zip(self.outlines(columns, |column| vertical.at(column.least))) {
            lower.reverse();
            path += &format!("M{} {}Z", upper.join(" "), lower.join(" "));
        }
        format!("<path class=\"error\" d=\"{path}\" {}/>\n", band_paint())
    }
}

fn band_paint() -> String {
    format!("fill=\"{ERROR_COLOUR}\" fill-opacity=\"0.35\" stroke=\"{ERROR_COLOUR}\" stroke-linejoin=\"round\"")
}

fn bound_stroke() -> String {
    format!("stroke=\"{BOUND_COLOUR}\" stroke-width=\"1.5\" stroke-dasharray=\"6 4\"")
}

fn marker(x: f64, y: f64) -> String {
    format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"4\" fill=\"#fff\" stroke=\"#1a202c\" stroke-width=\"1.5\"/>\n")
}
