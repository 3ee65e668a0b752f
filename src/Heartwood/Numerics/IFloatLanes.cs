namespace Heartwood.Numerics;

/// <summary>Lanes of single-precision numbers, with the bit operations that <see cref="FloatSeries"/> builds on.</summary>
internal interface IFloatLanes<T> : ILanes<T>
    where T : struct, IFloatLanes<T>
{
    /// <summary>left × right + addend, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T left, T right, T addend);

    /// <summary>value × 2^n, where n is the integer in the low bits of <paramref name="lowBits"/>.</summary>
    static abstract T ScaleByLowBits(T value, T lowBits);

    /// <summary>The n for which value / 2^n lies between √½ and √2.</summary>
    static abstract T Exponent(T value);

    /// <summary>value / 2^<see cref="Exponent"/>.</summary>
    static abstract T Mantissa(T value);
}
