namespace Variates.Sampling;

/// <summary>Every gamma method, in the order of <see cref="GammaMethod"/>.</summary>
/// <remarks>
/// An upper limit of 1e6 marks a test that subtracts terms of size a, and 1e12 the largest shape at which the steps
/// were checked. The lower ones, and that of LMS, keep the work for a variate within about a thousand uniforms.
/// </remarks>
internal static class GammaMethodTable
{
    public static GammaMethodInfo[] Rows { get; } =
    [
        new(GammaMethod.Default, "Default", "Marsaglia and Tsang (2000), as a vector kernel", Any, null),
        new(GammaMethod.Erlang, "Erlang", "Tadikamalla and Johnson (1978)",
            new(1, 1000) { WholeOnly = true }, a => NamedGamma.Of(new ErlangProduct(a))),
        new(GammaMethod.Fishman, "GF", "Fishman (1976)", new(1, 1000), a => NamedGamma.Of(new Fishman(a))),
        new(GammaMethod.Wallace, "Wallace", "Wallace (1974), reconstructed",
            new(1, 1000), a => NamedGamma.Of(new Wallace(a))),
        new(GammaMethod.TadikamallaErlang, "T1", "Tadikamalla (1978), reconstructed",
            new(1, 1000), a => NamedGamma.Of(new TadikamallaErlang(a))),
        new(GammaMethod.TadikamallaLaplace, "T2", "Tadikamalla (1978), reconstructed",
            new(1, 1e12), a => AboveOne(a, new TadikamallaLaplace(a))),
        new(GammaMethod.Atkinson, "AT", "Atkinson (1977), reconstructed",
            new(1, 1e4), a => AboveOne(a, new Atkinson(a))),
        new(GammaMethod.Cheng, "GB", "Cheng (1977)", new(1, 1e6), a => NamedGamma.WithKernel(new Cheng(a))),
        new(GammaMethod.AhrensDieterGO, "GO", "Ahrens and Dieter (1974)",
            new(2.5328, 1e12), a => NamedGamma.Of(new AhrensDieterGO(a))),
        new(GammaMethod.MarsagliaSqueeze, "MS", "Marsaglia (1977)",
            new(1.0 / 3, 1e6) { OpenBelow = true }, a => NamedGamma.WithKernel(new MarsagliaSqueeze(a))),
        new(GammaMethod.AhrensDieterGS, "GS", "Ahrens and Dieter (1974)",
            UpTo(1), a => NamedGamma.Of(new AhrensDieterGS(a))),
        new(GammaMethod.Best, "RGS", "Best (1983)", UpTo(1), a => NamedGamma.WithKernel(new Best(a))),
        new(GammaMethod.Minh, "Minh", "Minh (1988)", new(1, 1e12), Minh),
        new(GammaMethod.Hung, "Hung", "Hung, Trang and Chien (2014)", UpTo(1e12), Hung),
        new(GammaMethod.MarsagliaTsang, "MT", "Marsaglia and Tsang (2000)", Any, MarsagliaTsang),
        new(GammaMethod.LiuMartinSyring, "LMS", "Liu, Martin and Syring",
            UpTo(0.999), a => NamedGamma.Of(new LiuMartinSyring(a))),
        new(GammaMethod.KunduGupta, "KG3", "Kundu and Gupta (2007)", UpTo(1), a => NamedGamma.Of(new KunduGupta(a))),
        new(GammaMethod.Tanizaki, "Tanizaki", "Tanizaki (2008)", UpTo(1), a => NamedGamma.Of(new Tanizaki(a))),
        new(GammaMethod.XiTanLiu, "XTL2", "Xi, Tan and Liu (2013)", UpTo(1), a => NamedGamma.Of(new XiTanLiu(a))),
        new(GammaMethod.AhrensDieterGD, "GD", "Ahrens and Dieter (1982)",
            new(1, 1e12), a => NamedGamma.WithKernel(new AhrensDieterGD(a))),
        new(GammaMethod.ChengFeast, "GKM3", "Cheng and Feast (1979)",
            new(1, 1e6), a => AboveOne(a, new ChengFeast(a))),
        new(GammaMethod.ChengFeastGBH, "GBH", "Cheng and Feast (1980)",
            new(0.25, 1) { OpenBelow = true }, a => NamedGamma.Of(new ChengFeastGBH(a))),
        new(GammaMethod.BestXG, "XG", "Best (1978)", new(1, 1e12), a => AboveOne(a, new BestXG(a))),
        new(GammaMethod.SchmeiserLal, "G4PE", "Schmeiser and Lal (1980)",
            new(1, 1e12), a => AboveOne(a, new SchmeiserLal(a))),
        new(GammaMethod.Johnk, "Johnk", "Jöhnk (1964)",
            UpTo(1) with { OpenAbove = true }, a => NamedGamma.Of(new Johnk(a))),
    ];

    private static ShapeRange Any => UpTo(double.MaxValue);

    private static ShapeRange UpTo(double most) => new(0, most) { OpenBelow = true };

    private static NamedGamma AboveOne<TAlgorithm>(double a, TAlgorithm algorithm)
        where TAlgorithm : struct, IGammaAlgorithm => a == 1 ? NamedGamma.Of(new ShapeOne()) : NamedGamma.Of(algorithm);

    private static NamedGamma MarsagliaTsang(double a) =>
        a >= 1 ? NamedGamma.Of(new MarsagliaTsang(a)) : NamedGamma.Of(new Boost<MarsagliaTsang>(new(a + 1), a));

    private static NamedGamma Minh(double a) =>
        a == 1 ? NamedGamma.Of(new ShapeOne()) : NamedGamma.WithKernel(new Minh(a));

    private static NamedGamma Hung(double a)
    {
        if (a > 1)
            return Minh(a);
        return a + 1 == 1
            ? NamedGamma.Of(new Boost<ShapeOne>(new(), a))
            : NamedGamma.Of(new Boost<Minh>(new(a + 1), a));
    }
}
