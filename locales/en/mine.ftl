## My tricks

discover-keep-name = Its name
discover-keep = Save it
# The name of a trick that was given none.
discover-keep-unnamed = Trick { $number }
discover-kept = Saved! It is in Discover, under My tricks.
mine-not-saved = It is not saved. Keep its link, which opens it on any device.
mine-embedded = This page may forget your trick. Keep its link, which opens it on any device.
mine-link = The link to your trick
discover-see-mine = See my tricks
discover-mine-none = Nothing here yet. Make a trick in Build, and tap Save.
discover-mine-damaged = This trick is damaged, and cannot be opened.
discover-mine-more = Show more
discover-delete = Delete
discover-delete-named = Delete { $name }
discover-deleted = Deleted “{ $name }”.
discover-export-advice = Your tricks and stars are only in this browser. Safari clears them after 7 days without a visit, so export a copy. On an iPhone or iPad, the app on the Home Screen keeps a list of its own. Import your copy there.
mine-embedded-advice = Inside another page, a browser may forget your tricks and stars when it closes, so export a copy.
discover-export = Export to a file
discover-import = Import a file
discover-imported =
    { $tricks ->
        [1] Imported 1 new trick.
       *[other] Imported { $tricks } new tricks.
    }
mine-imported-unsaved =
    { $tricks ->
        [1] 1 new trick is open here, but it is not saved.
       *[other] { $tricks } new tricks are open here, but they are not saved.
    }
# $names lists the tricks, each as mine-quoted.
mine-unopened =
    { $tricks ->
        [1] { $names } is damaged, and was left out.
       *[other] { $names } are damaged, and were left out.
    }
mine-quoted = “{ $name }”
# Ends a list of names.
mine-more = { $tricks } more
# $cause is a whole sentence.
mine-import-partial = Only a part of the file could be read. { $cause }
# $cause is a whole sentence.
discover-import-failed = The file cannot be used. { $cause } Nothing was changed.
discover-import-too-large = It is larger than the limit of { $most } MB.
discover-import-unread = The browser could not read it.
mine-damaged = Your saved list was damaged. Every trick, star and answer that could still be read is kept, but some may be missing. The damaged text is put aside.
mine-damaged-save = Save the damaged text as a file
mine-damaged-discard = Throw it away
