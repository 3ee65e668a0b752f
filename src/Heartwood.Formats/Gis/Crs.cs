namespace Heartwood.Formats.Gis;

/// <summary>What a file says of its coordinate reference system. Nothing is reprojected, so this serves to check that layers agree, and to label results.</summary>
/// <param name="Name">For messages.</param>
internal sealed record Crs(string Name)
{
    private static readonly int[] MercatorCodes = [3857, 3395, 3785, 900913, 102100];

    /// <summary>The zones of NAD83(CSRS), whose codes are not in order.</summary>
    private static readonly (int Code, int Zone)[] CsrsZones =
        [(3154, 7), (3155, 8), (3156, 9), (3157, 10), (2955, 11), (2956, 12), (2957, 13), (3158, 14), (3159, 15), (3160, 16), (2958, 17), (2959, 18), (2960, 19), (2961, 20), (2962, 21)];

    public int? Epsg { get; init; }

    public string? Wkt { get; init; }

    /// <summary>As a GeoTIFF had them, to be written again.</summary>
    public GeoKeys? Keys { get; init; }

    public bool IsGeographic { get; init; }

    /// <summary>A projection that swells areas away from the equator.</summary>
    public bool IsMercator { get; init; }

    /// <summary>Its places lie up to 200 m from those of NAD83 and WGS 84, which are taken to be one.</summary>
    public bool IsNad27 { get; init; }

    /// <summary>Null if the file does not say.</summary>
    public double? MetresPerUnit { get; init; }

    /// <summary>The projection's parameters other than 0, in rising order, since formats name them differently. Null if they are not known.</summary>
    public double[]? Parameters { get; init => field = value?.Where(number => number != 0).Order().ToArray(); }

    public static Crs OfEpsg(int code)
    {
        int zone = code switch { > 26700 and <= 26722 or > 26900 and <= 26923 or > 32600 and <= 32660 => code % 100, _ => Array.Find(CsrsZones, known => known.Code == code).Zone };
        double[]? parameters = zone > 0 ? [6 * zone - 183, 0.9996, 500_000] : code switch
        {
            3005 or 3153 => [-126, 45, 50, 58.5, 1_000_000],
            3400 or 3402 => [-115, 0.9992, 500_000],
            32198 or 6622 => [-68.5, 44, 46, 60],
            3978 or 3979 => [-95, 49, 49, 77],
            5070 or 6350 => [-96, 23, 29.5, 45.5],
            _ => null,
        };
        return new(Text.Of($"EPSG:{code}"))
        {
            Epsg = code,
            IsGeographic = code is 4326 or 4269 or 4267 or 4617 or 4258 or 4283 or 6318 or 4979,
            IsMercator = MercatorCodes.Contains(code),
            IsNad27 = code / 100 == 267,
            MetresPerUnit = parameters is null ? null : 1,
            Parameters = parameters,
        };
    }

    /// <summary>Null if the text describes no place on the earth.</summary>
    public static Crs? OfWkt(string text)
    {
        var root = WktNode.Parse(text);
        if (root?.Find("PROJCS", "PROJCRS") is not { } projected)
        {
            return root?.Find("GEOGCS", "GEOGCRS", "GEODCRS") is { } geographic ? new(geographic.Name) { IsGeographic = true } : null;
        }
        string method = Text.Key(projected.Find("PROJECTION", "METHOD")?.Name ?? ""), datum = Text.Key(projected.Find("DATUM")?.Name ?? "");
        var authority = projected.Children.Find(node => node.Kind is "AUTHORITY" or "ID" && node.Name == "EPSG");
        return new(projected.Name)
        {
            Wkt = text.Trim(),
            Epsg = (int?)authority?.Number,
            IsMercator = method.Contains("mercator", StringComparison.Ordinal) && !method.Contains("transverse", StringComparison.Ordinal) && !method.Contains("oblique", StringComparison.Ordinal),
            IsNad27 = datum.Contains("1927", StringComparison.Ordinal),
            MetresPerUnit = (projected.Children.Find(node => node.Kind is "UNIT" or "LENGTHUNIT") ?? projected.Find("AXIS")?.Find("LENGTHUNIT"))?.Number,
            Parameters = [.. projected.All().Where(node => node.Kind == "PARAMETER").Select(node => node.Number ?? 0)],
        };
    }

    /// <summary>Whether coordinates mean the same in both; null if the files do not say enough.</summary>
    public bool? Agrees(Crs other) => Epsg is not null && Epsg == other.Epsg ? true
        : Math.Abs(MetresPerUnit / other.MetresPerUnit - 1 ?? 0) > 1e-7 ? false
        : Parameters is { } own && other.Parameters is { } theirs ? IsNad27 == other.IsNad27 && own.Length == theirs.Length && own.Zip(theirs).All(pair => Math.Abs(pair.First / pair.Second - 1) < 1e-7)
        : Epsg is not null && other.Epsg is not null ? false
        : Text.Key(Name) == Text.Key(other.Name) ? true
        : null;
}
