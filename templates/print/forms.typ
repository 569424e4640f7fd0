// What is filled in by hand.
#import "type.typ": *

#let pitch = 8mm
#let faint = 0.3pt + luma(150)

// Each line is a list of (label, share, unit).
#let blanks(..lines) = block(breakable: false, above: 0pt, below: 3.5mm, width: 100%, stack(..lines.pos().map(line => grid(
  columns: line.map(blank => blank.at(1) * 1fr), rows: pitch, column-gutter: 4mm,
  ..line.map(((label, _, unit)) => align(bottom, grid(
    columns: (auto, 1fr, auto), column-gutter: 1mm,
    unjustified(label), grid.cell(stroke: (bottom: rule), none), unit,
  ))),
))))

// A protocol's title, with the code of its page on the site.
#let with-code(file, side, address, caption, body) = grid(
  columns: (1fr, side + 4mm), align: (horizon, right),
  body,
  link(address, block(width: side, align(center, unjustified({
    image(file, width: side)
    block(above: 1.2mm, text(size: 9pt, caption))
  })))),
)

// Takes what is left of the page, up to `most` lines, and moves to the next page if `least` do not fit.
#let ruled(title, least, closing-lines, closing, most: 16) = {
  let fixed = 6mm + closing-lines * pitch + 3mm
  block(height: fixed + least * pitch, breakable: false, above: 4mm, below: 0pt)
  v(-fixed - least * pitch)
  block(height: 1fr, width: 100%, above: 0pt, layout(room => {
    block(height: 4mm, below: 0pt, strong(title))
    let count = calc.clamp(int((room.height - fixed) / pitch), least, most)
    block(above: 0pt, below: 0pt, grid(columns: 1fr, rows: (pitch,) * count, stroke: (bottom: faint), ..(none,) * count))
    v(3mm)
    closing
  }))
}

// Squared paper runs on over pages; a box to draw in stays whole.
#let frame(title, height, squared) = {
  block(sticky: true, above: 4mm, below: 1.5mm, unjustified(strong(title)))
  let square = 5mm
  let (across, down) = (int(settings.width / square), int(height / square))
  block(below: 3mm, if squared {
    // As one cell to a row, since Typst takes as long over an empty cell as over a word.
    let upright = range(across + 1).map(step => (curve.move((step * square, 0mm)), curve.line((step * square, square))))
    grid(columns: across * square, rows: (square,) * down, stroke: (y: faint), ..(curve(stroke: faint, ..upright.flatten()),) * down)
  } else { rect(width: 100%, height: height, stroke: rule) })
}

// An axis is (title, length, lines), and a line is (share of the length, is major, number).
#let graph-paper(x, y, margin, after) = {
  set text(size: 9pt)
  let (above, below) = (6mm, 10mm)
  box(width: margin + x.length + after, height: above + y.length + below, {
    let put(dx, dy, body) = place(top + left, dx: margin + dx, dy: above + dy, body)
    for major in (false, true) {
      let stroke = if major { 0.45pt + luma(80) } else { 0.25pt + luma(175) }
      for (at, _, _) in x.lines.filter(it => it.at(1) == major) {
        put(at * x.length, 0mm, line(angle: 90deg, length: y.length, stroke: stroke))
      }
      for (at, _, _) in y.lines.filter(it => it.at(1) == major) {
        put(0mm, (1 - at) * y.length, line(length: x.length, stroke: stroke))
      }
    }
    put(0mm, 0mm, rect(width: x.length, height: y.length, stroke: 0.8pt))
    for (at, _, number) in x.lines.filter(it => it.at(2) != none) {
      put(at * x.length - 10mm, y.length + 1.2mm, box(width: 20mm, align(center, number)))
    }
    for (at, _, number) in y.lines.filter(it => it.at(2) != none) {
      put(-30mm, (1 - at) * y.length - 0.5em, box(width: 29mm, align(right, number)))
    }
    set text(size: settings.small)
    place(top + left, y.title)
    place(bottom + right, dx: -after, dy: -0.5mm, x.title)
  })
}

// Each is (paper, caption).
#let graphs(..items) = block(breakable: false, above: 3mm, below: 3mm, width: 100%, unjustified(grid(
  columns: (1fr,) * items.pos().len(), align: center, row-gutter: 1mm, column-gutter: 2mm,
  ..items.pos().map(item => item.first()), ..items.pos().map(item => item.last()),
)))

// Each row is a list of (name, the name's width, lines); a row of one takes the whole width.
// They are boxes, since a grid would set every formula three times over to find its height.
#let formulas(..rows) = block(above: 1.5mm, below: 3mm, unjustified(for row in rows.pos() {
  let gutter = 4mm
  let width = (100% - gutter * (row.len() - 1)) / row.len()
  let beside(width, body) = box(width: width, baseline: horizon, body)
  block(breakable: false, width: 100%, spacing: 0pt, inset: (y: 1.1mm), {
    for index in range(row.len()) { place(dx: index * (width + gutter), dy: -1.1mm, line(length: width, stroke: faint)) }
    row.map(((name, name-width, lines)) => {
      let parts = (text(size: settings.small, name), stack(spacing: 1.5mm, ..lines))
      if name-width == none { beside(width, stack(spacing: 1.5mm, ..parts)) } else {
        beside(name-width, parts.first()) + beside(width - name-width, parts.last())
      }
    }).join(h(gutter))
  })
}))
