using MiniExcelLibs;
using MiniExcelLibs.Attributes;
using MiniExcelLibs.OpenXml;

namespace Heartwood.Formats.Results;

/// <summary>A sheet of a workbook. A cell is a number, text or null.</summary>
internal sealed record WorkbookPage(string Name, string[] Headings, IEnumerable<object?[]> Rows);

/// <summary>Writes tables as an Excel workbook. Every cell is a value, so no text can run as a formula.</summary>
internal static class Workbook
{
    private const int MostWidth = 110;

    public static ResultFile Of(string name, IReadOnlyList<WorkbookPage> pages) => ResultFile.Binary(name, stream =>
    {
        var sheets = pages.ToDictionary(page => page.Name, page => page.Rows.Select(row => page.Headings.Zip(row).ToDictionary()).ToList());
        var widths =
            from sheet in sheets.Values
            from cell in sheet.SelectMany(row => row)
            group Math.Max(cell.Key.Length, (cell.Value as string)?.Length ?? 12) by cell.Key into column
            select new DynamicExcelColumn(column.Key) { Width = Math.Min(MostWidth, column.Max() + 2) };
        stream.SaveAs(
            sheets.Where(sheet => sheet.Value.Count > 0).ToDictionary(sheet => sheet.Key, object (sheet) => sheet.Value),
            configuration: new OpenXmlConfiguration { AutoFilter = false, TableStyles = TableStyles.None, DynamicColumns = [.. widths] });
    });
}
