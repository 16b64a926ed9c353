"""A determinate beam has the sheets of every beam, in `constructions.beams.shared.sheets`."""
