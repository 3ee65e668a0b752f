using CsCheck;
using Heartwood.Numerics;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Numerics;

public class DoublesTests
{
    [Fact]
    public void Exp_and_Log_are_the_runtimes_to_the_last_few_bits() => Gen.Double[-80, 80].ForEach(5000, x =>
    {
        Doubles exp = Doubles.Exp(x), log = Doubles.Log(Math.Exp(x));
        Near.Equal(Math.Exp(x), Lanes.At(in exp, 7), 2e-15);
        Near.Equal(Math.Log(Math.Exp(x)), Lanes.At(in log, 3), 2e-15, 2e-15);
    });

    [Fact]
    public void An_angle_has_its_sine_and_cosine_and_comes_back_from_them() => Gen.Double[0, 359.999].ForEach(5000, degrees =>
    {
        var (sin, cos) = Angles.SinCos<Scalar>(degrees);
        Near.Equal(double.SinPi(degrees / 180), sin.Value, 0, 1e-14);
        Near.Equal(double.CosPi(degrees / 180), cos.Value, 0, 1e-14);
        Near.Equal(degrees, Angles.Of(7 * cos, 7 * sin).Value, 0, 1e-11);
    });
}
