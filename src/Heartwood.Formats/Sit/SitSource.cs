using System.Globalization;
using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Sit;

/// <summary>Finds the tables of a project: by libcbm's sit_config.json, or by their names in a folder or a workbook.</summary>
internal sealed class SitSource
{
    public const string ConfigName = "sit_config.json", MappingName = "mapping.json";

    private static readonly string[] TableEndings = [".csv", ".tsv", ".txt", ".xlsx", ".xls"];

    /// <summary>Options of pandas that change nothing here, because the reader finds these things out.</summary>
    private static readonly string[] HarmlessOptions = ["path", "sheet_name", "header", "engine", "sep", "delimiter", "decimal", "encoding", "dtype", "na_filter", "keep_default_na", "low_memory"];

    private readonly TableReader reader;
    private readonly Dictionary<SitPart, SitTable> tables = [];
    private readonly Dictionary<string, IReadOnlyList<Sheet>> opened = [];

    public SitSource(TableReader reader, string path)
    {
        this.reader = reader;
        path = Directory.Exists(path) && File.Exists(Path.Combine(path, ConfigName)) ? Path.Combine(path, ConfigName) : path;
        if (Directory.Exists(path))
        {
            Form = "a folder of Standard Import Tool tables";
            ByName(path, FolderSheets(path));
            Mapping = File.Exists(Path.Combine(path, MappingName)) ? JsonPart.Read(reader, Path.Combine(path, MappingName)) : null;
        }
        else if (InputFile.Start(path) is var start && (WorkbookSheet.IsWorkbook(start) || DatabaseSheet.IsDatabase(start)))
        {
            Form = "a workbook of Standard Import Tool tables";
            ByName(path, [.. Open(path).Select(sheet => (sheet.Name, (Func<Sheet>)(() => sheet)))]);
        }
        else
        {
            Form = "a libcbm project";
            Mapping = Path.GetExtension(path).Equals(".json", StringComparison.OrdinalIgnoreCase) ? JsonPart.Read(reader, path) : throw new InputException(
                new Place(path), "this is not a whole project.", $"Give a {ConfigName}, an Excel workbook, or the folder that has the tables. From Access, export the tables to either.");
            ByConfig(Mapping.Value["import_config"], Path.GetDirectoryName(path) ?? "");
        }
    }

    public string Form { get; }

    /// <summary>A file that has the project's mapping, if there is one.</summary>
    public JsonPart? Mapping { get; }

    /// <summary>libcbm's extensions; null where no configuration says.</summary>
    public JsonPart? Options { get; private set; }

    public SitTable? this[SitPart part] => tables.GetValueOrDefault(part);

    public static string KeyOf(SitPart part) => Text.Word(part);

    private static bool IsRequired(SitPart part) => part < SitPart.Events;

    private static SitPart? PartNamed(string name)
    {
        string key = Text.Key(name);
        bool Has(params ReadOnlySpan<string> words) => words.ToArray().Any(word => key.Contains(word, StringComparison.Ordinal));
        return Has("eligib") ? SitPart.Eligibilities
            : Has("event") ? SitPart.Events
            : Has("trans") ? SitPart.Transitions
            : Has("dist") ? SitPart.DisturbanceTypes
            : Has("classifier") ? SitPart.Classifiers
            : Has("inventor") ? SitPart.Inventory
            : Has("yield", "growth") ? SitPart.Yield
            : Has("ageclass") || key == "ages" ? SitPart.AgeClasses
            : null;
    }

    private IReadOnlyList<Sheet> Open(string path) => opened.TryGetValue(path, out var sheets) ? sheets : opened[path] = reader.OpenAll(path);

    /// <summary>A file is opened only if its name is a table's, unless it is a workbook that may hold them all.</summary>
    private List<(string Name, Func<Sheet> Open)> FolderSheets(string folder) =>
    [
        .. from file in Folder.Files(folder)
           let name = Path.GetFileName(file)
           where TableEndings.Contains(Path.GetExtension(name).ToLowerInvariant()) && name is not ['.' or '~', ..]
           from sheet in name.Contains(".xls", StringComparison.OrdinalIgnoreCase) && Open(file).Count(one => one.Top.Count > 0) > 1
               ? Open(file).Select(one => (one.Name, (Func<Sheet>)(() => one)))
               : [(name, () => Open(file)[0])]
           select sheet,
    ];

    private void ByName(string path, List<(string Name, Func<Sheet> Open)> sheets)
    {
        FaultList faults = new();

        // A study's own matrices and products may lie beside the project.
        var named = sheets.Where(sheet => !sheet.Name.Contains("matri", StringComparison.OrdinalIgnoreCase) && !sheet.Name.StartsWith("products", StringComparison.OrdinalIgnoreCase)).ToLookup(sheet => PartNamed(Path.GetFileNameWithoutExtension(sheet.Name)));
        foreach (var part in Enum.GetValues<SitPart>())
        {
            string what = KeyOf(part).Replace('_', ' ');
            if (named[part].Count() > 1)
            {
                faults.Add(new(path), $"{Text.List(named[part].Select(sheet => Cell.Quote(sheet.Name)), most: 5)} could each be the {what} table.", $"Keep one there, or name it in a {ConfigName}.");
            }
            else if (named[part].Any())
            {
                tables[part] = new(reader, named[part].First().Open());
            }
            else if (IsRequired(part))
            {
                faults.Add(new(path), $"there is no {what} table.", $"Add a file or a sheet named {KeyOf(part)}.");
            }
        }
        faults.ThrowIfAny();
        if (named[null].Any())
        {
            // One of them may be the events under a name of its own.
            var kind = tables.ContainsKey(SitPart.Events) && tables.ContainsKey(SitPart.Transitions) ? NoticeKind.Skipped : NoticeKind.Doubtful;
            reader.Notices.Add(new(kind, $"Not read, in {path}: {Text.List(named[null].Select(sheet => Cell.Quote(sheet.Name)), most: 8)}. Tables are known by their names, such as events and transitions."));
        }
    }

    private void ByConfig(JsonPart config, string folder)
    {
        if (!config[KeyOf(SitPart.Inventory)].IsPresent)
        {
            throw new InputException(config.Place, "this does not list the tables as libcbm does.", "Give the folder or the workbook of tables as the project, and this file with --mapping.");
        }
        Options = config["parse_options"];
        string[] known = [.. Enum.GetValues<SitPart>().Select(KeyOf), "parse_options"];
        FaultList faults = new();
        foreach (string key in config.Keys.Except(known))
        {
            faults.Add(config[key].Place, "libcbm has no such table, and would pass it over.", Text.Nearest(key, known) is { } near ? $"Did you mean {near}?" : "Remove it.");
        }
        foreach (var part in Enum.GetValues<SitPart>().Where(part => IsRequired(part) || config[KeyOf(part)].Keys.Any()))
        {
            try
            {
                var given = config[KeyOf(part)]["params"];
                tables[part] = new(reader, SheetOf(given, folder)) { HasNoHeadings = given.Keys.Contains("header") && !given["header"].IsPresent };
            }
            catch (InputException error)
            {
                faults.Add(error);
            }
        }
        faults.ThrowIfAny();
    }

    private Sheet SheetOf(JsonPart given, string folder)
    {
        if (given.Keys.FirstOrDefault(key => !HarmlessOptions.Contains(key) || (key == "header" && given[key].Text is not (null or "0" or "infer"))) is { } option)
        {
            throw new InputException(given[option].Place, "this option of pandas is not supported.", "Save the table as it is to be read, and remove the option.");
        }

        string written = given["path"].Required().Replace('\0', '?'), path = Folder.Find(folder, written) ?? Path.Combine(folder, written.Replace('\\', '/'));
        var sheets = Open(path);
        string name = given["sheet_name"].Text ?? "0";
        return sheets.FirstOrDefault(sheet => sheet.Place.Table is null || sheet.Name.Trim() == name)
            ?? (int.TryParse(name, CultureInfo.InvariantCulture, out int index) ? sheets.ElementAtOrDefault(index) : null)
            ?? throw new InputException(given["sheet_name"].Place, $"{path} has no sheet {Cell.Quote(name)}.", $"Give {Text.List(sheets.Select(sheet => Cell.Quote(sheet.Name)), "or", most: 10)}.");
    }
}
