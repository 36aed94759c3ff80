## The caption of a figure that stands alone in someone's article. Each must fit one line on a phone: about 42 letters.

caption-shape = Every round trip is a number trick.
caption-shape-fixed = Tap the shape to see its trip.
caption-shape-no-trip = No round trip makes this trick.
caption-table = Which numbers give which answer?
caption-table-no-trick = These steps have no single answer.
caption-slice = Each square is a number. Tap one.
caption-cube = Each block is a number.
caption-no-cube = A cube needs 3 digits. Here is the flat plot.
caption-carrying = The borrowing, column by column.
caption-moves = Two moves in a row make one move.
caption-moves-triangle = The moves of a triangle, on 3 digits.
caption-why = Why the trick works, step by step.
caption-why-no-trick = Here the digits do not all cancel.
caption-growth = What happens with longer numbers?
# The trick has no version with more digits, so the chart is of the reversal trick.
caption-growth-no-family = Your trick cannot grow. Here is one that can.
caption-away = The shape is not home, so it is not a trick yet.
# In place of a figure, while the shape of its group has made no move. It may take several lines.
caption-waiting = There is no trick yet. Move the shape until it is home again, and your trick will appear here.
# Opens the list of the trick’s steps.
caption-steps = Steps
