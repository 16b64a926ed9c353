"""Simulated students, who do printed worksheets rightly and wrongly, to measure the marker with.

They share no code with the engine, and know only what a student is given: the printed sheet, the
problem's numbers and the empty table of points. Begin with `cases.Classroom`.
"""
