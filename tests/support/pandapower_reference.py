"""A study's bus fault levels under IEC 60909, from pandapower. Every X/R must be given."""

import warnings
from math import hypot, sqrt

import pandapower as pp
from pandapower.shortcircuit import calc_sc


def bus_levels(study):
    """A function from a fault type and a case to each bus's current."""
    net = pp.create_empty_network()
    buses = {name: pp.create_bus(net, bus.voltage_kv) for name, bus in study.buses.items()}
    for source in study.sources.values():
        _add_source(net, buses, source)
    for transformer in study.transformers.values():
        _add_transformer(net, buses, transformer)
    for line in study.lines.values():
        if line.to_bus:
            _add_line(net, buses, line)
    for coupler in study.couplers.values():
        pp.create_switch(net, buses[coupler.from_bus], buses[coupler.to_bus], "b")
    for generator in study.generators.values():
        _add_generator(net, buses, generator, study.buses[generator.bus].voltage_kv)
    for motor in study.motors.values():
        _add_motor(net, buses, motor, study.buses[motor.bus].voltage_kv)

    def levels(kind, case):
        with warnings.catch_warnings(action="ignore"):
            calc_sc(net, fault=kind, case=case)
        return {name: 1000 * net.res_bus_sc.ikss_ka[index] for name, index in buses.items()}

    return levels


def _add_source(net, buses, source):
    r_over_x = 1 / source.x_over_r
    x0_over_x1 = 3 * source.fault_level_mva / (source.earth_fault_level_mva or source.fault_level_mva) - 2
    both_cases = {
        f"{field}_{case}": value
        for field, value in (("rx", r_over_x), ("r0x0", r_over_x), ("x0x", x0_over_x1))
        for case in ("max", "min")
    }
    pp.create_ext_grid(
        net,
        buses[source.bus],
        s_sc_max_mva=source.fault_level_mva,
        s_sc_min_mva=source.min_fault_level_mva or source.fault_level_mva,
        **both_cases,
    )


def _add_transformer(net, buses, transformer):
    """Dyn or YNd."""
    group = transformer.vector_group
    neutral = transformer.neutral_ohm if group.hv == "D" else transformer.hv_neutral_ohm
    percent = 100 * transformer.impedance_pu
    resistive_percent = percent / hypot(1, transformer.x_over_r)
    pp.create_transformer_from_parameters(
        net,
        buses[transformer.hv],
        buses[transformer.lv],
        sn_mva=transformer.rating_mva,
        vn_hv_kv=transformer.hv_voltage_kv,
        vn_lv_kv=transformer.lv_voltage_kv,
        vk_percent=percent,
        vkr_percent=resistive_percent,
        vk0_percent=percent,
        vkr0_percent=resistive_percent,
        pfe_kw=0,
        i0_percent=0,
        vector_group="Dy" if neutral is None else group.hv + group.lv.lower(),
        mag0_percent=100,
        mag0_rx=0,
        si0_hv_partial=0.5,
        rn_ohm=(neutral or 0j).real,
        xn_ohm=(neutral or 0j).imag,
    )


def _add_line(net, buses, line):
    z1 = sum(section.z1_ohm_per_km * section.length_km for section in line.sections)
    z0 = sum(section.z0_ohm_per_km * section.length_km for section in line.sections)
    pp.create_line_from_parameters(
        net,
        buses[line.from_bus],
        buses[line.to_bus],
        length_km=1,
        r_ohm_per_km=z1.real,
        x_ohm_per_km=z1.imag,
        r0_ohm_per_km=z0.real,
        x0_ohm_per_km=z0.imag,
        c_nf_per_km=0,
        c0_nf_per_km=0,
        max_i_ka=1,
        endtemp_degree=80,
    )


def _add_generator(net, buses, generator, kv):
    pp.create_gen(
        net,
        buses[generator.bus],
        p_mw=0,
        vn_kv=kv,
        sn_mva=generator.rating_mva,
        xdss_pu=generator.xd_pu,
        rdss_ohm=generator.xd_pu / generator.x_over_r * kv**2 / generator.rating_mva,
        cos_phi=generator.power_factor,
    )


def _add_motor(net, buses, motor, kv):
    pp.create_motor(
        net,
        buses[motor.bus],
        pn_mech_mw=sqrt(3) * kv * motor.full_load_current_a / 1000,
        cos_phi=1,
        cos_phi_n=1,
        efficiency_n_percent=100,
        vn_kv=kv,
        lrc_pu=motor.locked_rotor_current_a / motor.full_load_current_a,
        rx=1 / motor.x_over_r,
    )
