using System.Globalization;

namespace Heartwood.Science.Carbon;

/// <summary>One of the 52 sums of flows that CBM-CFS3 reports. They overlap, so they must not all be added up.</summary>
/// <param name="Name">As libcbm has it.</param>
/// <param name="IsDisturbance">Whether it counts what disturbances move, or what the annual processes do.</param>
/// <param name="Sources">Where its flows start.</param>
/// <param name="Sinks">Where they end.</param>
internal sealed record FluxIndicator(string Name, bool IsDisturbance, Pool[] Sources, Pool[] Sinks)
{
    public static FluxIndicator[] All { get; } = Array.ConvertAll(
        CoefficientRow.Load("cbm_flux_indicators"), row => new FluxIndicator(row.Text("name"), row.Text("process") == "disturbance", Pools(row.Text("sources")), Pools(row.Text("sinks"))));

    /// <summary>Its place in <see cref="All"/>, or -1.</summary>
    public static int IndexOf(string name) => Array.FindIndex(All, indicator => indicator.Name == name);

    /// <summary>Pool numbers parted by spaces, or a range such as 1-10.</summary>
    private static Pool[] Pools(string text)
    {
        var pools = Array.ConvertAll(text.Split(' ', '-'), number => (Pool)int.Parse(number, CultureInfo.InvariantCulture));
        return text.Contains('-', StringComparison.Ordinal) ? PoolSet.Between("", pools[0], pools[1]).Members : pools;
    }
}
