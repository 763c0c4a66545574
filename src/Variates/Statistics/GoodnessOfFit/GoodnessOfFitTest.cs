namespace Variates;

/// <summary>A test of fit: a distance between the empirical cdf Fₙ of the data and the cdf F of a law.</summary>
public enum GoodnessOfFitTest
{
    /// <summary>D = sup |Fₙ − F|. Most sensitive near the median.</summary>
    KolmogorovSmirnov,

    /// <summary>D⁺ = sup (Fₙ − F), which is large when the data are smaller than the law says.</summary>
    KolmogorovSmirnovPlus,

    /// <summary>D⁻ = sup (F − Fₙ), which is large when the data are larger than the law says.</summary>
    KolmogorovSmirnovMinus,

    /// <summary>V = D⁺ + D⁻. Sensitive to spread; on a circle it does not depend on the origin.</summary>
    Kuiper,

    /// <summary>U², which is W² with the mean of Fₙ − F taken out. It does not depend on the origin either.</summary>
    Watson,

    /// <summary>W² = n·∫(Fₙ − F)² dF.</summary>
    CramerVonMises,

    /// <summary>A² = n·∫(Fₙ − F)²/(F(1 − F)) dF. Most sensitive in the tails; +∞ if F is 0 or 1 at a value.</summary>
    AndersonDarling,
}
