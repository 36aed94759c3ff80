## Ways to share

share-ways = Ways to share
share-link = Link
share-embed = Put it on a web page
share-downloads = Download
share-keep = Save
share-counting = Getting ready

## Amaze a friend. A child reads these alone.

share-amaze-about = Send your friend this link. It tells them what to do, and it already knows what they will get.
share-title = Give your trick a name
share-spoiler = That name gives the answer away. The show hides it until the end, but your friend could read it in the link.
share-send = Send it
share-for-a-friend = The link for your friend
share-copy-link = Copy the link
share-beside-me = Try it on the friend beside me

## Links

share-this-screen = The link to this screen
share-no-code = This link is too long for a QR code.
share-no-tabs = This frame blocks new tabs. Copy the link, and paste it into one.

## An embed, for someone's own web page

share-figures = One figure
share-figure-shape = The shape
share-figure-table = The table
share-figure-slice = The plot
share-figure-cube = The cube
share-figure-carrying = The borrowing
share-figure-moves = The moves
share-figure-why = Why?
# How a trick's answers grow with its number of digits.
share-figure-growth = Growth
share-screens = Or a whole screen
# What a screen reader calls the frame. $trick is the trick's name, and $subject a figure or a screen.
share-frame-title = { $trick }: { $subject }
# A heading. $name is the name of a trick or of a family of tricks.
share-in-base = { $name }, in base { $base }
share-magic = Do the trick on my reader
share-theme = Theme
share-system = Automatic
share-light = Light
share-dark = Dark
# The label of a menu: words, or symbols.
share-labels = Written in
share-words = Words
share-picker = Let readers change the trick
share-fit = Fit the height
# Figures that are joined show the same trick and the same number.
share-join = Join the post’s other figures
share-caption = Your own caption
share-snippet = Paste this into your page
share-copy-snippet = Copy the code
share-hosts = Some sites remove this code, such as WordPress.com on its cheaper plans. There, post the link or a picture.
share-article = See an article with six figures.
share-preview = Preview
share-stand-in = Your trick is not finished yet, so this shows one that works.

## Files

share-pictures = A picture
share-pictures-about = It is saved as you see it, with its key. PNG suits most uses, and SVG stays sharp at any size.
share-no-picture = There is no picture to save on this screen. Open a trick, and try again.
share-save-png = Save PNG
share-save-svg = Save SVG
# Under a picture of the shape. $moves is a list of names of moves.
share-picture-moves = The moves: { $moves }.
share-picture-failed = This browser or this site does not let the picture be made.
share-table = The table
# $name is the name of a file.
share-saved = Look for { $name } among your downloads.
share-as-picture = This page is in a frame, which may block downloads. Right-click the picture to copy it.
