using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using Heartwood.Tests.Support;
using Microsoft.Data.Sqlite;
using MiniExcelLibs;

namespace Heartwood.Tests.Formats.Tables;

/// <summary>Writes small comma-separated tables, which hold no quotes, as the sheets of a workbook or the tables of a database.</summary>
internal static class MadeUpFiles
{
    public static string Workbook(this Scratch scratch, params (string Name, string Csv)[] sheets)
    {
        using var file = File.Create(scratch["book.bin"]);
        file.SaveAs(
            sheets.ToDictionary(
                sheet => sheet.Name,
                sheet => (object)Cells(sheet.Csv).Select(row => row.Index().ToDictionary(cell => $"c{cell.Index}", cell => cell.Item)).ToList()),
            printHeader: false);
        return file.Name;
    }

    /// <summary>Changes a workbook's first sheet in ways that the writer cannot.</summary>
    public static void EditSheet(string workbook, Action<XElement, XNamespace> edit)
    {
        using var archive = ZipFile.Open(workbook, ZipArchiveMode.Update);
        using var sheet = archive.GetEntry("xl/worksheets/sheet1.xml").Open();
        var xml = XDocument.Load(sheet);
        edit(xml.Root, xml.Root.Name.Namespace);
        sheet.SetLength(0);
        xml.Save(sheet);
    }

    public static string Database(this Scratch scratch, params (string Name, string Csv)[] tables)
    {
        using var connection = new SqliteConnection($"Data Source={scratch["base.bin"]};Pooling=False");
        connection.Open();
        foreach (var (name, csv) in tables)
        {
            var rows = Cells(csv);
            using var create = new SqliteCommand($"CREATE TABLE [{name}] ({string.Join(',', rows[0].Select(heading => $"[{heading}]"))})", connection);
            create.ExecuteNonQuery();
            foreach (object[] row in rows.Skip(1))
            {
                using var insert = new SqliteCommand($"INSERT INTO [{name}] VALUES ({string.Join(',', row.Select((_, i) => $"$p{i}"))})", connection);
                insert.Parameters.AddRange(row.Select((value, i) => new SqliteParameter($"$p{i}", value ?? DBNull.Value)));
                insert.ExecuteNonQuery();
            }
        }

        return scratch["base.bin"];
    }

    /// <summary>A leading apostrophe stores a number as text, as it does in Excel.</summary>
    private static List<object[]> Cells(string csv) =>
    [
        .. csv.Split('\n').Select(line => line.Split(',')
            .Select(cell => cell == "" ? null : double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? (object)number : cell.TrimStart('\''))
            .ToArray()),
    ];
}
