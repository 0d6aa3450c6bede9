"""The yardstick for one study: a pandapower script that computes only Majenang's fault currents."""

import warnings

import pandapower as pp
from pandapower.shortcircuit import calc_sc

warnings.simplefilter("ignore")
net = pp.create_empty_network()
hv, buses = pp.create_bus(net, 150), pp.create_buses(net, 11, 20)
pp.create_ext_grid(net, hv, s_sc_max_mva=3505.6, rx_max=0, x0x_max=1, r0x0_max=0)
pp.create_transformer_from_parameters(
    net, hv, buses[0], sn_mva=60, vn_hv_kv=150, vn_lv_kv=20, vk_percent=12.23, vkr_percent=0, pfe_kw=0,
    i0_percent=0, vector_group="Dyn", vk0_percent=36.69, vkr0_percent=0, mag0_percent=100, mag0_rx=0,
    si0_hv_partial=0.9,
)  # fmt: skip
pp.create_lines_from_parameters(
    net, buses[:-1], buses[1:], length_km=3.295, r_ohm_per_km=0.1344, x_ohm_per_km=0.3158, c_nf_per_km=0,
    max_i_ka=0.6, r0_ohm_per_km=0.3631, x0_ohm_per_km=1.618, c0_nf_per_km=0,
)  # fmt: skip
for fault in ("3ph", "2ph", "1ph"):
    calc_sc(net, fault=fault)
    print(fault, net.res_bus_sc.ikss_ka.round(3).tolist())
