namespace Heartwood.Formats.Gis;

/// <summary>The three tags in which a GeoTIFF states its coordinate system (OGC 19-008r4).</summary>
/// <param name="Directory">Four numbers of heading, and then for each key its number, the tag that holds it, its count and its value or place.</param>
/// <param name="Doubles">The values that are real numbers.</param>
/// <param name="Ascii">Those that are text.</param>
internal sealed record GeoKeys(ushort[] Directory, double[] Doubles, string Ascii)
{
    public const ushort DirectoryTag = 34735, DoublesTag = 34736, AsciiTag = 34737;

    private const ushort ModelType = 1024, RasterType = 1025, Citation = 1026, Geographic = 2048, Projected = 3072, ProjectedCitation = 3073, Projection = 3074, Method = 3075, LinearUnit = 3076, UserDefined = 32767;
    private const string EsriPrefix = "ESRI PE String = ";

    /// <summary>Each parameter's name in well-known text, and the keys that may hold it.</summary>
    private static readonly (string Name, int[] Keys)[] ParameterKeys =
    [
        ("standard_parallel_1", [3078]), ("standard_parallel_2", [3079]), ("central_meridian", [3080, 3084, 3088]), ("latitude_of_origin", [3081, 3085, 3089]),
        ("false_easting", [3082, 3086]), ("false_northing", [3083, 3087]), ("scale_factor", [3092]),
    ];

    /// <summary>Whether the tie point is a cell's centre, and not its corner.</summary>
    public bool IsPixelPoint => Code(RasterType) == 2;

    private IEnumerable<ushort[]> Entries => Directory.Chunk(4).Skip(1).Where(entry => entry.Length == 4 && entry[0] != 0);

    /// <summary>Keys for a result, whose tie point is a corner.</summary>
    public static GeoKeys Of(Crs crs)
    {
        string text = $"{EsriPrefix}{string.Concat((crs.Wkt ?? "").Where(letter => letter is >= ' ' and <= '~' and not '|').Take(60_000))}|";
        var (entries, doubles, ascii) = crs switch
        {
            { Keys: { } own } => (own.Entries.Where(entry => entry[0] != RasterType), own.Doubles, own.Ascii),
            { Epsg: > 0 and < UserDefined } => ([[ModelType, 0, 1, 1], [Projected, 0, 1, (ushort)crs.Epsg]], [], ""),
            _ => ((IEnumerable<ushort[]>)[[ModelType, 0, 1, UserDefined], [ProjectedCitation, AsciiTag, (ushort)text.Length, 0]], Array.Empty<double>(), text),
        };
        List<ushort[]> all = [.. entries, [RasterType, 0, 1, 1]];
        all.AddRange(crs is { Keys: null, MetresPerUnit: 1 } ? [[LinearUnit, 0, 1, 9001]] : []);
        return new([1, 1, 0, (ushort)all.Count, .. all.OrderBy(entry => entry[0]).SelectMany(entry => entry)], doubles, ascii);
    }

    /// <summary>Null if they name none.</summary>
    public Crs? ToCrs()
    {
        string? citation = Words(ProjectedCitation) ?? Words(Citation);
        if (Code(ModelType) == 2)
        {
            return new(citation ?? "latitude and longitude") { IsGeographic = true };
        }
        double? unit = Code(LinearUnit) switch { 9001 => 1, 9002 => Units.MetresPerFoot, 9003 => Units.MetresPerSurveyFoot, _ => Real(3077) };
        var crs = Code(Projected) is > 0 and < UserDefined and var code ? Crs.OfEpsg(code)
            : citation?.StartsWith(EsriPrefix, StringComparison.Ordinal) == true ? Crs.OfWkt(citation[EsriPrefix.Length..])
            : Described(citation ?? "unnamed", unit ?? 1) is { } wkt ? Crs.OfWkt(wkt)
            : Code(ModelType) is null ? null
            : new(citation ?? "unnamed") { IsMercator = Code(Method) == 7 };
        return crs is null ? null : crs with { Keys = this, MetresPerUnit = unit ?? crs.MetresPerUnit, Name = crs.Wkt is null ? citation ?? crs.Name : crs.Name };
    }

    /// <summary>Well-known text for a system that is spelt out in keys, if its projection is a usual one.</summary>
    private string? Described(string name, double unit)
    {
        int zone = Code(Projection) is > 16000 and <= 16060 and var utm ? utm - 16000 : 0;
        string? method = zone > 0 ? "Transverse_Mercator" : Code(Method) switch { 1 => "Transverse_Mercator", 8 => "Lambert_Conformal_Conic_2SP", 11 => "Albers", _ => null };
        IEnumerable<(string Name, double? Value)> parameters = zone > 0
            ? [("latitude_of_origin", 0), ("central_meridian", 6 * zone - 183), ("scale_factor", 0.9996), ("false_easting", 500_000 / unit), ("false_northing", 0)]
            : ParameterKeys.Select(known => (known.Name, known.Keys.Select(Real).FirstOrDefault(value => value is not null)));
        var (datum, axis, flattening) = Code(Geographic) switch
        {
            4267 => ("North_American_Datum_1927", 6378206.4, 294.978698213898),
            4326 => ("WGS_1984", 6378137, 298.257223563),
            4269 => ("North_American_Datum_1983", 6378137, 298.257222101),
            _ => ("unknown", Real(2057) ?? 6378137, Real(2059) ?? 298.257222101),
        };
        string listed = string.Concat(parameters.Where(one => one.Value is not null).Select(one => Text.Of($"PARAMETER[\"{one.Name}\",{one.Value:R}],")));
        return method is null ? null : Text.Of(
            $"""PROJCS["{name.Replace('"', ' ')}",GEOGCS["{datum}",DATUM["{datum}",SPHEROID["unnamed",{axis:R},{flattening:R}]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["{method}"],{listed}UNIT["{(unit == 1 ? "metre" : "unit")}",{unit:R}]]""");
    }

    private ushort[]? Entry(int key, int tag) => Entries.FirstOrDefault(entry => entry[0] == key && entry[1] == tag);

    private int? Code(int key) => Entry(key, 0)?[3];

    private double? Real(int key) => Entry(key, DoublesTag) is { } entry && entry[3] < Doubles.Length ? Doubles[entry[3]] : null;

    private string? Words(int key) => Entry(key, AsciiTag) is { } entry && entry[3] + entry[2] <= Ascii.Length ? Ascii.Substring(entry[3], entry[2]).TrimEnd('|') : null;
}
