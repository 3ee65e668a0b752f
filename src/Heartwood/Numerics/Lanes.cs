using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Heartwood.Numerics;

/// <summary>Functions of lanes that are the same at every width.</summary>
internal static class Lanes
{
    /// <summary>The widest vector. Columns are padded to a multiple of it.</summary>
    public const int Most = 16;

    [MethodImpl(Compile.Inline)]
    public static T Pow<T>(T value, T power)
        where T : struct, IArithmetic<T> => T.Exp(power * T.Log(value));

    /// <summary>A positive power that is exactly 0 for a value of 0 or less.</summary>
    [MethodImpl(Compile.Inline)]
    public static T PowOrZero<T>(T value, T power)
        where T : struct, IArithmetic<T> => T.Select(value > 0, Pow(value, power), 0);

    /// <summary>One lane of <see cref="Scalar"/> or <see cref="Doubles"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static double At<T>(ref readonly T value, int lane)
        where T : struct, IArithmetic<T> => MemoryMarshal.Cast<T, double>(new ReadOnlySpan<T>(in value))[lane];

    /// <summary>The value held within 0 and 1.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Unit<T>(T value)
        where T : struct, ILanes<T> => T.Min(T.Max(value, 0), 1);

    /// <summary>
    /// Turns one struct of <see cref="Scalar"/> fields for each slot into one struct of the same fields in lanes for each
    /// block of slots. <typeparamref name="TBlock"/> must be <typeparamref name="TSlot"/> with lanes in place of scalars.
    /// </summary>
    /// <param name="kinds">The distinct structs.</param>
    /// <param name="kindOfSlot">Each slot's index in <paramref name="kinds"/>.</param>
    [MethodImpl(Compile.Kernel)]
    public static TBlock[] Interleave<TSlot, TBlock>(ReadOnlySpan<TSlot> kinds, ReadOnlySpan<int> kindOfSlot)
        where TSlot : struct
        where TBlock : struct
    {
        int fields = Unsafe.SizeOf<TSlot>() / sizeof(double);
        var from = MemoryMarshal.Cast<TSlot, double>(kinds);
        if (typeof(TBlock) == typeof(TSlot))
        {
            var copies = new TBlock[kindOfSlot.Length];
            for (int slot = 0; slot < copies.Length; slot++)
            {
                copies[slot] = Unsafe.BitCast<TSlot, TBlock>(kinds[kindOfSlot[slot]]);
            }

            return copies;
        }

        int width = Unsafe.SizeOf<TBlock>() / sizeof(float) / fields;
        var blocks = new TBlock[kindOfSlot.Length / width];
        var to = MemoryMarshal.Cast<TBlock, float>(blocks.AsSpan());
        for (int slot = 0; slot < kindOfSlot.Length; slot++)
        {
            var source = from.Slice(kindOfSlot[slot] * fields, fields);
            var target = to[(slot / width * fields * width + slot % width)..];
            for (int field = 0; field < source.Length; field++)
            {
                target[field * width] = (float)source[field];
            }
        }

        return blocks;
    }
}
