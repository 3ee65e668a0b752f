using System.Runtime.InteropServices;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Gis;

/// <summary>A layer's values on a study's grid.</summary>
/// <param name="Records">Each cell's place in <paramref name="Values"/>, or -1.</param>
/// <param name="Values">A feature's, a row's, or one of a raster's distinct values.</param>
/// <param name="PlaceOf">Where a value was written.</param>
internal sealed record PlacedLayer(int[] Records, Cell[] Values, Func<int, Place> PlaceOf)
{
    /// <summary>A raster's cells, grouped by value.</summary>
    public static (int[] Records, List<double> Values) Distinct(double[] cells)
    {
        var (records, numbers, values) = (new int[cells.Length], new Dictionary<double, int>(), new List<double>());
        for (int cell = 0; cell < cells.Length; cell++)
        {
            if (double.IsNaN(cells[cell]))
            {
                records[cell] = -1;
                continue;
            }
            ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, cells[cell], out bool isKnown);
            if (!isKnown)
            {
                number = values.Count;
                values.Add(cells[cell]);
            }
            records[cell] = number;
        }
        return (records, values);
    }

    /// <summary>A zone for each value that some cell has, in the order of their names.</summary>
    public Zoning Zones()
    {
        bool[] isUsed = Used(_ => true);
        string[] names = [.. Values.Where((value, i) => isUsed[i] && !value.IsMissing).Select(value => value.Code).Distinct(StringComparer.OrdinalIgnoreCase).OrderBy(name => new Cell(name).AnyNumber).ThenBy(name => name, StringComparer.OrdinalIgnoreCase)];
        var numbers = names.Index().ToDictionary(name => name.Item, name => name.Index, StringComparer.OrdinalIgnoreCase);
        int[] zones = Array.ConvertAll(Values, value => numbers.GetValueOrDefault(value.Code, -1));
        return new(Array.ConvertAll(Records, record => record < 0 ? -1 : zones[record]), names);
    }

    /// <summary>NaN where there is no value. Only values in cells that matter are read, so others may be anything.</summary>
    /// <param name="read">Throws an <see cref="InputException"/> for a value that will not do.</param>
    /// <param name="matters">By cell.</param>
    public double[] Numbers(Func<Cell, double> read, Func<int, bool> matters)
    {
        var (isUsed, faults, numbers) = (Used(matters), new FaultList(), new double[Values.Length]);
        for (int i = 0; i < Values.Length; i++)
        {
            try
            {
                numbers[i] = isUsed[i] && !Values[i].IsMissing ? read(Values[i]) : double.NaN;
            }
            catch (InputException error)
            {
                faults.Add(error, PlaceOf(i));
            }
        }
        faults.ThrowIfAny();
        return Array.ConvertAll(Records, record => record < 0 ? double.NaN : numbers[record]);
    }

    private bool[] Used(Func<int, bool> matters)
    {
        bool[] isUsed = new bool[Values.Length];
        for (int cell = 0; cell < Records.Length; cell++)
        {
            if (Records[cell] >= 0 && matters(cell))
            {
                isUsed[Records[cell]] = true;
            }
        }
        return isUsed;
    }
}
