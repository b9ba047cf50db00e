"""Sphinx's settings for `make docs`.

The source folder is the root of the repository, so that a link between the README, docs/ and
results/ is the same on the site as on GitHub. The pages hold no Sphinx markup: the menu and the
entries of the API reference are added here.
"""

import os
import re
import sys
from pathlib import Path

import nbformat
from docutils import nodes
from sphinx import addnodes
from sphinx.util import logging

import eagle_exp as ee
from eagle_exp.api.scales import Scales

TUTORIALS = "own_variant", "own_method", "own_network", "protein_complexes"
# A page that is in no part of the menu fails the build.
MENU = {
    "Start here": ["Install and run </README>", "guide", "glossary"],
    "Tutorials": [f"tutorials/{name}" for name in TUTORIALS],
    "Input": ["formats", "truth", "datasets"],
    "Methods and output": ["algorithm", "variants", "outputs", "interpretation", "figures"],
    "Comparing methods": ["methods", "metrics", "experiments", "reports"],
    "Reference": ["configuration", "python", "api", "performance", "architecture"],
    "Results": ["/results/*/README"],
}

project = "eagle-exp"
release = ee.__version__
root_doc = "docs/index"
include_patterns = ["README.md", "docs/*.md", "docs/tutorials/*.ipynb", "results/**.md"]
exclude_patterns = [".*", "build", "outputs"]
extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "sphinx-mathjax-offline"]

myst_enable_extensions = ["dollarmath", "html_image"]
myst_heading_anchors = 4
myst_dmath_double_inline = True

nb_execution_mode = "force"
nb_execution_in_temp = True
nb_execution_raise_on_error = True
nb_execution_timeout = 900
nb_merge_streams = True
# The tutorials call the commands of the environment that builds the site.
os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])

default_role = "py:obj"
add_module_names = False
autodoc_typehints = "none"
autodoc_member_order = "bysource"
napoleon_use_ivar = True
napoleon_use_rtype = False
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = f"{project} {release}"
html_show_copyright = False
html_copy_source = False
html_static_path = ["site/static"]
html_css_files = ["site.css"]
html_extra_path = ["site/index.html"]


def menu():
    return "".join(
        f"\n```{{toctree}}\n:hidden:\n:glob:\n:caption: {caption}\n\n"
        + "\n".join(pages)
        + "\n```\n"
        for caption, pages in MENU.items()
    )


def reference():
    """Return an entry for each public name, so that the page cannot lack one."""
    functions = [name for name in ee.__all__ if name.islower()]
    classes = [name for name in ee.__all__ if not name.islower()]
    classes = [*(f"eagle_exp.{name}" for name in classes), f"{Scales.__module__}.Scales()"]
    sections = {
        "Functions": [f".. autofunction:: eagle_exp.{name}" for name in functions],
        "Classes": [f".. autoclass:: {name}\n   :members:" for name in classes],
        "Plots": [".. automodule:: eagle_exp.plots\n   :members:"],
    }
    return "".join(
        f"\n## {title}\n\n```{{eval-rst}}\n" + "\n\n".join(entries) + "\n```\n"
        for title, entries in sections.items()
    )


def complete_page(app, page, source):
    if page == root_doc:
        source[0] += menu()
    elif page == "docs/api":
        source[0] += reference()


def keep_out_of_menu(app, tree):
    """Let the tables that a page of results links to be pages without a place in the menu."""
    page = app.env.docname
    if page.startswith("results/") and not page.endswith("/README"):
        app.env.metadata[page]["orphan"] = True


def link_pages(app, what, name, item, options, lines):
    """Turn a docstring's mention of a page into a link, which the build then checks."""
    lines[:] = [re.sub(r"\bdocs/(\w+)\.md\b", r":doc:`/docs/\1`", line) for line in lines]


def unlink_folders(app, tree):
    """Keep only the text of a link to a folder, since a site cannot list one as GitHub does."""
    here = Path(app.env.doc2path(app.env.docname)).parent
    for link in list(tree.findall(addnodes.pending_xref)):
        if link["reftype"] == "myst" and (here / link["reftarget"]).is_dir():
            link.replace_self(nodes.inline("", "", *link.children))


def skip_tutorials_without_data(app, config):
    """Show a tutorial without its outputs if a dataset is neither on disk nor can be downloaded."""
    if app.tags.has("no_skips") or config.nb_execution_mode == "off":
        return
    for path in sorted(Path(app.confdir).glob("tutorials/*.ipynb")):
        try:
            for name in nbformat.read(path, 4).metadata["datasets"]:
                ee.load_dataset(name)
                ee.load_truth(name)
        except ee.InputError as error:
            logging.getLogger(__name__).info(f"{path.name} is shown without outputs: {error}")
            config.nb_execution_excludepatterns = [*config.nb_execution_excludepatterns, path.name]


def setup(app):
    app.connect("config-inited", skip_tutorials_without_data)
    app.connect("source-read", complete_page)
    app.connect("autodoc-process-docstring", link_pages)
    app.connect("doctree-read", keep_out_of_menu)
    app.connect("doctree-read", unlink_folders)
