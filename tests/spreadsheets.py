"""Reading back a workbook."""

import io

import openpyxl


def sheets(content):
    """Each sheet's rows, by title. No cell may be a formula, an error or a date."""
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert {cell.data_type for sheet in book for row in sheet for cell in row} <= set("nsb")
    return {sheet.title: list(sheet.values) for sheet in book}


def records(rows):
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]
