namespace Variates;

/// <summary>An algorithm for gamma variates. All are exact; each has its own seeded stream.</summary>
/// <remarks><see cref="GammaMethodInfo"/> has the source and the range of each.</remarks>
public enum GammaMethod
{
    /// <summary>The fastest at every shape.</summary>
    Default = 0,

    /// <summary>
    /// Tadikamalla and Johnson (1978). The logarithm of a product of uniforms, for whole shapes from 1 to 1000.
    /// </summary>
    Erlang = 1,

    /// <summary>GF, Fishman (1976). An exponential envelope, for shapes from 1 to 1000.</summary>
    Fishman = 2,

    /// <summary>
    /// Wallace (1974). A mixture of two Erlang laws, for shapes from 1 to 1000. Reconstructed from the survey of
    /// Tadikamalla and Johnson.
    /// </summary>
    Wallace = 3,

    /// <summary>
    /// T1, Tadikamalla (1978). An Erlang envelope, for shapes from 1 to 1000. Reconstructed from the survey of
    /// Tadikamalla and Johnson.
    /// </summary>
    TadikamallaErlang = 4,

    /// <summary>
    /// T2, Tadikamalla (1978). A double exponential envelope, for shapes from 1 to 1e12. Reconstructed from the
    /// survey of Tadikamalla and Johnson.
    /// </summary>
    TadikamallaLaplace = 5,

    /// <summary>
    /// AT, Atkinson (1977). A flat top and an exponential tail, for shapes from 1 to 1e4. Reconstructed from the
    /// survey of Tadikamalla and Johnson.
    /// </summary>
    Atkinson = 6,

    /// <summary>GB, Cheng (1977). A log-logistic envelope, for shapes from 1 to 1e6.</summary>
    Cheng = 7,

    /// <summary>
    /// GO, Ahrens and Dieter (1974). A normal body and an exponential tail, for shapes from 2.5328 to 1e12.
    /// </summary>
    AhrensDieterGO = 8,

    /// <summary>
    /// MS, Marsaglia (1977). A normal envelope for the cube root, for shapes above 1/3 and up to 1e6.
    /// </summary>
    MarsagliaSqueeze = 9,

    /// <summary>GS, Ahrens and Dieter (1974). A power and an exponential envelope, for shapes up to 1.</summary>
    AhrensDieterGS = 10,

    /// <summary>RGS, Best (1983). GS with a better change point and two squeezes, for shapes up to 1.</summary>
    Best = 11,

    /// <summary>Minh (1988). Rectangles with turned caps, for shapes from 1 to 1e12.</summary>
    Minh = 12,

    /// <summary>Hung, Trang and Chien (2014). Minh's method, extended to all shapes up to 1e12.</summary>
    Hung = 13,

    /// <summary>MT, Marsaglia and Tsang (2000). The method as published, for every shape.</summary>
    MarsagliaTsang = 14,

    /// <summary>LMS, Liu, Martin and Syring. Rejection on the log scale, for shapes up to 0.999.</summary>
    LiuMartinSyring = 15,

    /// <summary>KG3, Kundu and Gupta (2007). A generalised exponential envelope, for shapes up to 1.</summary>
    KunduGupta = 16,

    /// <summary>Tanizaki (2008). A ratio of uniforms for a power of the variate, for shapes up to 1.</summary>
    Tanizaki = 17,

    /// <summary>XTL2, Xi, Tan and Liu (2013). A ratio of uniforms for the logarithm, for shapes up to 1.</summary>
    XiTanLiu = 18,

    /// <summary>GD, Ahrens and Dieter (1982). A squared normal, R's default, for shapes from 1 to 1e12.</summary>
    AhrensDieterGD = 19,

    /// <summary>GKM3, Cheng and Feast (1979). A ratio of uniforms, for shapes from 1 to 1e6.</summary>
    ChengFeast = 20,

    /// <summary>
    /// GBH, Cheng and Feast (1980). A ratio of uniforms for the fourth root, for shapes above 1/4 and up to 1.
    /// </summary>
    ChengFeastGBH = 21,

    /// <summary>XG, Best (1978). A Student t envelope, for shapes from 1 to 1e12.</summary>
    BestXG = 22,

    /// <summary>G4PE, Schmeiser and Lal (1980). An envelope of ten regions, for shapes from 1 to 1e12.</summary>
    SchmeiserLal = 23,

    /// <summary>Jöhnk (1964). A beta variate times an exponential, for shapes below 1.</summary>
    Johnk = 24,
}
