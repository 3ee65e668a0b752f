using CsCheck;
using Heartwood.Formats.Tables;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Tables;

public sealed class TableTests : IDisposable
{
    private static readonly Column Name = new("name", "label");
    private static readonly Column Length = new("length", "ln") { Unit = Unit.Metre, Bounds = new(0, 10_000) };
    private static readonly Column Share = new("share") { Unit = Unit.Fraction, DefaultUnit = Unit.Fraction, Bounds = Bounds.Share };

    private readonly Scratch scratch = new();
    private TableReader reader;

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("name,length_m\na,1.5\nb,2000")]
    [InlineData("name;length_m\r\na;1,5\r\nb;2.000\r\n")]
    [InlineData("NAME\t Length (m) \ra\t1,5\rb\t2 000")]
    [InlineData("Length [cm]|Label\n150|a\n2e5|b")]
    [InlineData("sep=;\nname;length in metres\na;1.5\nb;2,000")]
    [InlineData("Poles, by name; 2020\n\n,,\nname,LengthM,,\na,1.5,,\n,,,\n  \nb,\"2,000.0\",,\n\n")]
    [InlineData("name,length\n,m\na,1.5\n# a remark\nname,length\nb,2000 m")]
    [InlineData("name, length_m, note\n \"a\", \"1.5\", 12\" log\n\"b\" ,2000")]
    [InlineData("name,length_m,length (old),x,x\na,1.5,9,,\nb,2000,9,,")]
    public void A_table_is_the_same_however_it_was_saved(string text) =>
        Assert.Equal([("a", 1.5), ("b", 2000)], ReadText(text).Select(row => (row.Name, row.Length)));

    [Theory]
    [InlineData("name,length_m\na,1\nb,tall", 3, "\"tall\" is not a number")]
    [InlineData("name,length_ft\na,-1", 2, "from 0 to 32808.4 (ft)")]
    [InlineData("name,length_m\na,12 ft", 2, "in the unit of the heading")]
    [InlineData("name,length_m,share\na,1,35", 2, "\"share (%)\"")]
    [InlineData("name,length_m\na,\"1,234\"", 2, "--decimal-mark")]
    [InlineData("name;length_m\na;1.234", 2, "--decimal-mark")]
    [InlineData("name;length_m\na;1.5\nb;2,5", 3, "\"1.5\" in row 2")]
    [InlineData("name,length_m\na,1,5", 2, "3 cells under 2 headings")]
    [InlineData("name,length_m,share\na,1,\nb,1,1,", 3, "4 cells")]
    [InlineData("name,length_m,share\na,1", 2, "2 cells")]
    [InlineData("length_m,name\n1,a\n2,\"b\n3,c\n", 3, "quotation mark")]
    [InlineData("length_m,name\n1,\"\n2,\"\n3,c\n", 2, "quotation mark")]
    [InlineData("title\nname,lenght_m\na,1", 2, "rename \"lenght_m\"")]
    [InlineData("name,length_m,Length (ft)\na,1,1", 1, "each give length")]
    [InlineData("name,length (cubits)\na,1", 1, "\"cubits\" is not a unit")]
    [InlineData("name,length_ha\na,1", 1, "\"ha\" is not a unit")]
    [InlineData("name,length_m\n,ft\na,1", 1, "\"ft\" is not a unit")]
    [InlineData("name,length\na,1", 1, "gives no unit")]
    [InlineData("name,lnm\na,1", 1, "no length column")]
    public void A_fault_names_its_line_and_its_cause(string text, int line, string words)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => ReadText(text)).Faults);
        Assert.Equal(line, fault.Place.Line);
        Assert.Contains(words, fault.ToString());
    }

    [Theory]
    [InlineData("name;length_m\na;1,234", ',', 1.234)]
    [InlineData("name;length_m\na;1,234", '.', 1234)]
    [InlineData("name;length_m;share\na;1,234;\nb;7;0,5", null, 1.234)]
    [InlineData("name,length_m\na,1.234", null, 1.234)]
    public void An_option_or_the_rest_of_the_table_settles_the_decimal_mark(string text, char? mark, double length) =>
        Assert.Equal(length, Read(scratch.Write("t", text), mark)[0].Length);

    [Fact]
    public void Lines_are_counted_through_quoted_line_ends_and_empty_rows() =>
        Assert.Equal([(3, "a\n\nb"), (7, "#1")], ReadText("\nname,length_m\n\"a\r\n\r\nb\",1\n\n#1,2").Select(row => (row.Line, row.Name)));

    [Fact]
    public void An_unclosed_quote_in_a_long_file_is_a_fault_on_its_own_line() =>
        Assert.Equal(2, Assert.Throws<InputException>(() => ReadText("name,length_m\n\"" + string.Concat(Enumerable.Repeat("a,1\n", 400_000)))).Faults[0].Place.Line);

    [Fact]
    public void The_spellings_of_not_available_are_all_missing() =>
        Assert.Equal(new double?[6], ReadText("name,length_m\na,NA\nb,n/a\nc,#N/A\nd,-\ne,NULL\nf,").Select(row => row.Length));

    [Fact]
    public void Title_rows_and_unused_columns_are_reported()
    {
        ReadText("Poles\n,name,colour,length_m\n1,a,red,1");
        Assert.Collection(reader.Notices, titles => Assert.Contains("1 row above", titles.Message), unused => Assert.Contains("\"colour\" and column 1", unused.Message));
    }

    [Fact]
    public void A_workbook_is_read_by_row_with_numbers_stored_either_way() =>
        Assert.Equal(
            [(4, "9111306000000000", 1.234), (5, "b", 2.5)],
            Read(scratch.Workbook(("Poles", "Title,\n,\nname,length_m\n9111306000000000,1.234\nb,'2.5"))).Select(row => (row.Line, row.Name, row.Length)));

    [Fact]
    public void A_failed_formula_is_a_fault_and_not_a_missing_value()
    {
        string path = scratch.Workbook(("Poles", "name,length_m\na,777"));
        MadeUpFiles.EditSheet(path, (sheet, names) =>
        {
            var value = sheet.Descendants(names + "v").Single(element => element.Value == "777");
            value.Value = "#DIV/0!";
            value.Parent.SetAttributeValue("t", "e");
        });
        Assert.Contains("\"#DIV/0!\" is not a number", Assert.Throws<InputException>(() => Read(path)).Message);
    }

    [Fact]
    public void A_database_table_may_have_any_name_and_is_left_unchanged()
    {
        string path = scratch.Database(("a\"; DROP TABLE x; --", "name,length_m\na,1\nb,tall"));
        byte[] before = File.ReadAllBytes(path);
        Assert.Equal(
            new Place(path) { Table = "a\"; DROP TABLE x; --", Line = 2, Column = "length_m" },
            Assert.Throws<InputException>(() => Read(path)).Faults[0].Place);
        Assert.Equal(before, File.ReadAllBytes(path));
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("\uFEFF\n \n", "is empty")]
    [InlineData("PK\u0003\u0004 and no more", "damaged")]
    [InlineData("SQLite format 3\0 and no more", "cannot be read")]
    [InlineData("an image, say \0", "not text")]
    public void A_file_that_holds_no_table_is_a_fault(string text, string words) => Assert.Contains(words, Assert.Throws<InputException>(() => ReadText(text)).Message);

    [Fact]
    public void Any_quoted_text_comes_back_under_any_separator_and_line_end() =>
        Gen.Select(Gen.String[Gen.Char["ab é,;|\t\"#"], 0, 8].Select(text => $"<{text}>").List[1, 6], Gen.Char[",;|\t"], Gen.Int[0, 2].Select(i => new[] { "\n", "\r", "\r\n" }[i])).ForEach(200, each =>
        {
            var (names, separator, end) = each;
            Assert.Equal(
                names,
                ReadText($"name{separator}length_m{end}" + string.Concat(names.Select(name => $"\"{name.Replace("\"", "\"\"")}\"{separator}1{end}"))).Select(row => row.Name));
        });

    private List<(int Line, string Name, double? Length)> ReadText(string text) => Read(scratch.Write("t", text));

    private List<(int Line, string Name, double? Length)> Read(string path, char? mark = null)
    {
        reader = new TableReader(decimalMark: mark);
        return reader.Gather(() => reader.Find(reader.Open(path)[0], [Name, Length, Share]).Rows(Name, Length)
            .Select(row => (Row: row, Share: row.Number(Share)))
            .Select(read => (read.Row.Place.Line.Value, read.Row.Text(Name), read.Row.Number(Length)))
            .ToList());
    }
}
