using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using static BatchPipeline.Engineering.Tests.CheckDams.Dams;

namespace BatchPipeline.Engineering.Tests.CheckDams;

public sealed class BranchTests
{
    private const string Unused = "not assumed";

    [Theory]
    [InlineData("partial_deposit_height_m", "6", "6.01", "")]
    [InlineData("opening_height_m", "6", "6.01", "")]
    [InlineData("tailwater_depth_m", "6", "6.01", "")]
    [InlineData("foundation_depth_m", "5.99", "6", "")]
    [InlineData("deposit_slope_deg", "27.9", "28", "friction_angle_deg=28")]
    [InlineData("wall_friction_deg", "28", "28.1", "friction_angle_deg=28 earth_pressure_method=coulomb")]
    [InlineData("debris_concentration", "0.69", "0.7", "porosity=0.3")]
    [InlineData("opening_area_m2", "29.7", "29.8", "face_area_m2=33")]
    [InlineData("bend_inner_radius_m", "59", "60", "bend_outer_radius_m=60")]
    [InlineData("face_area_m2", "100", "", "opening_area_m2=10")]
    [InlineData("bend_inner_radius_m", "50", "", "bend_outer_radius_m=60")]
    [InlineData("column_bar_size", "D25", "", "column_bar_count=4")]
    [InlineData("column_bar_count", "4", "4.5", "column_bar_size=D25")]
    [InlineData("peak_flow_m3_s", "1", "", "")]
    [InlineData("catchment_id", "", "C1", "")]
    [InlineData("height_m", "50", "600", "")]
    [InlineData("foundation_type", "hard_rock", "granite", "")]
    public void A_bad_cell_is_named_in_the_error(string column, string good, string bad, string others)
    {
        Assert.Empty(Assess($"{others} {column}={good}").Errors);
        InputError error = Assert.Single(Assess($"{others} {column}={bad}").Errors);
        Assert.Equal((column, bad), (error.Column, error.Found));
    }

    [Theory]
    [InlineData("height_m=6.99", "include_uplift", "no")]
    [InlineData("height_m=7", "include_uplift", "yes")]
    [InlineData("height_m=6.99", "uplift_coefficient", Unused)]
    [InlineData("height_m=7", "uplift_coefficient", "0.5")]
    [InlineData("height_m=10", "required_sliding_factor", "1.1")]
    [InlineData("height_m=10.01", "required_sliding_factor", "1.15")]
    [InlineData("dam_type=solid bed_slope_deg=9.99", "debris_flow", "no")]
    [InlineData("dam_type=solid bed_slope_deg=10", "debris_flow", "yes")]
    [InlineData("", "boulder_diameter_m", "1")]
    [InlineData("debris_flow=no", "boulder_diameter_m", Unused)]
    [InlineData("", "closure_ratio", "1")]
    [InlineData("opening_area_m2=10 face_area_m2=100", "closure_ratio", Unused)]
    [InlineData("", "toe_slab_thickness_m", Unused)]
    [InlineData("toe_slab_length_m=1", "toe_slab_thickness_m", "0")]
    [InlineData("county=金門縣", "seismic_zone", "A")]
    [InlineData("county=台北市", "seismic_zone", Unused)]
    [InlineData("seismic_coefficient=0.2", "seismic_zone", Unused)]
    [InlineData("", "wall_friction_deg", Unused)]
    [InlineData("earth_pressure_method=coulomb", "wall_friction_deg", "17.5")]
    [InlineData("column_width_m=1", "opening_height_m", Unused)]
    [InlineData("column_width_m=1 dam_type=comb", "opening_height_m", "6")]
    [InlineData("wing_thickness_m=1", "bar_cover_m", "0.1")]
    [InlineData("wing_thickness_m=1", "steel_grade", Unused)]
    [InlineData("wing_bar_size=D25", "steel_grade", "SD280")]
    [InlineData("protection_type=none", "foundation_depth_m", Unused)]
    [InlineData("protection_type=apron", "foundation_depth_m", "0")]
    [InlineData("key_depth_m=1", "foundation_depth_m", "0")]
    public void A_default_is_listed_only_where_it_is_used(string cells, string column, string expected) =>
        Assert.Equal(expected, Assess(cells).Assumed.Find(column)?.ToString() ?? Unused);

    [Theory]
    [InlineData("concentration_capped", "deposit_slope_deg=25", "debris_concentration=0.5")]
    [InlineData(
        "coulomb_not_applicable", "earth_pressure_method=coulomb upstream_slope=1 seismic_coefficient=0 wall_friction_deg=30.001",
        "wall_friction_deg=30")]
    [InlineData("debris_velocity_high", "debris_velocity_m_s=20.1", "debris_velocity_m_s=20")]
    [InlineData("friction_above_table", "friction_coefficient=0.61", "friction_coefficient=0.6")]
    [InlineData("grid_weight_assumed", "dam_type=grid", "closure_ratio=1")]
    [InlineData("seismic_wedge_unstable", "debris_flow=no deposit_slope_deg=24.6", "deposit_slope_deg=24.4")] // θ = 10.5°
    [InlineData("seismic_zone_unknown", "county=高雄市", "seismic_zone=B")]
    [InlineData("takahashi_out_of_range", "mean_grain_size_m=1 debris_concentration=0.53", "debris_concentration=0.52")]
    [InlineData("takahashi_out_of_range", "mean_grain_size_m=1 debris_concentration=0.6", "debris_velocity_m_s=4")]
    public void A_warning_comes_and_goes_with_its_cause(string code, string cause, string cure)
    {
        Assert.Contains(Assess(cause).Warnings, warning => warning.Code == code);
        Assert.DoesNotContain(Assess($"{cause} {cure}").Warnings, warning => warning.Code == code);
    }

    [Theory]
    [InlineData("dam_type=comb", "column.bending", "column_width_m")]
    [InlineData("wing_bar_size=D25", "wing.bond", "wing_thickness_m wing_bar_spacing_m")]
    [InlineData("", "wing.anchorage", "wing_bar_size wing_anchorage_m")]
    [InlineData("", "opening.max_width", "boulder_diameter_m opening_width_m")]
    [InlineData("debris_flow=no", "opening.max_width", "opening_width_m")]
    [InlineData("dam_type=comb column_width_m=1", "opening.height", "opening_height_m")]
    [InlineData("key_depth_m=2", "foundation.depth", "foundation_depth_m")]
    [InlineData("protection_length_m=10", "protection.length", "protection_type")]
    public void A_check_names_the_cells_that_it_lacks(string cells, string key, string missing) =>
        Assert.Equal(missing.Split(' '), Assert.IsType<NotChecked>(Assess(cells).Checks.Single(check => check.Key == key)).Missing);

    // The flow of 17.7 m³/s over a rectangular spillway of 10 m is 1 m deep, so the fall is H + 1.
    [Theory]
    [InlineData("height_m=9.99", "body.crest_width", 1.5)]
    [InlineData("height_m=10", "body.crest_width", 2)]
    [InlineData("foundation_type=hard_rock debris_flow=no", "wing.embedment", 1)]
    [InlineData("foundation_type=hard_rock", "wing.embedment", 1.5)]
    [InlineData("foundation_type=hard_clay", "wing.embedment", 1.5)]
    [InlineData("", "wing.embedment", 2)]
    [InlineData("height_m=14", "protection.length", 30)]
    [InlineData("height_m=15", "protection.length", 24)]
    [InlineData("protection_type=apron apron_drop_m=0.5", "protection.length", 15)]
    [InlineData("protection_type=secondary_dam foundation_depth_m=1", "protection.length", 9)]
    [InlineData("height_m=8.9", "protection.thickness", 0.5)]
    [InlineData("height_m=9.1", "protection.thickness", 1)]
    [InlineData("height_m=13.9", "protection.thickness", 1)]
    [InlineData("height_m=20", "protection.thickness", 1.4)]
    [InlineData("height_m=20 protection_type=apron", "protection.thickness", 2.8)]
    public void A_rule_asks_what_the_handbook_asks(string cells, string key, double demandM)
    {
        const string basin = "peak_flow_m3_s=17.7 sediment_ratio=0 spillway_width_m=10 spillway_side_slope=0 wing_embedment_m=2 "
            + "protection_type=stilling_basin protection_length_m=20 protection_thickness_m=1";
        Assert.Equal(demandM, Assess($"{basin} {cells}").Made(key).Demand);
    }

    [Fact]
    public void A_dimension_exactly_at_its_limit_passes() =>
        Assert.True(Assess("protection_type=stilling_basin sill_height_m=0.6").Made("protection.sill_height").Passes); // 0.1 × 6 > 0.6

    [Fact]
    public void A_dam_that_floats_fails_without_a_resultant()
    {
        Assessment dam = Assess("closure_ratio=0.1 upstream_slope=0 include_uplift=yes uplift_coefficient=1");
        Assert.True(dam.Number("filled_flood.vertical_force_t_m") < 0);
        Assert.Null(dam["filled_flood.resultant_m"]);
        Assert.All(["middle_third", "sliding", "bearing"], check => Assert.Equal(99, dam.Made($"filled_flood.{check}").Utilisation));
        Assert.Equal(0, dam.Number("critical_peak_flow_m3_s"));
    }

    [Fact]
    public void Only_a_solid_dam_takes_hydrodynamic_thrust()
    {
        const string key = "partial_earthquake.horizontal_force_t_m";
        Assert.Equal(7.0 / 12 * 0.165 * 1.1 * 36, Assess("dam_type=solid").Number(key) - Assess("").Number(key), tolerance: 1e-9);
    }

    [Fact]
    public void Settings_apply_where_the_row_is_silent()
    {
        Row settings = Kinds.CheckDam.DefaultSettings.With("dam_overturning_factor=1.5 dam_sliding_factor=1.3 dam_seismic_zone=B");
        Assessment dam = Kinds.CheckDam.Assess(new Subject("D", Plain.With("required_overturning_factor=2")), settings);
        Assert.Equal(2, dam.Made("filled_flood.overturning").Demand);
        Assert.Equal(1.3, dam.Made("filled_flood.sliding").Demand);
        Assert.Equal(0.115, dam.Number("seismic.coefficient"));
    }
}
